# Six drinks on one filling line, from spring through a summer peak. All figures are made up.
# Periods are weeks, quantities are pallets, times are hours.
lotwise: 1
name: Six drinks through the summer
periods: 26

items:
  - id: cola
    demand:
      distribution: gamma
      mean: [150, 150, 155, 160, 165, 175, 185, 195, 205, 215, 225, 235, 240,
             240, 235, 225, 215, 200, 190, 180, 170, 160, 155, 150, 150, 150]
      cv: 0.2
    initialStock: 330
    holdingCost: 2      # per pallet and week
    backlogCost: 38     # per pallet and week late
  - id: diet-cola
    demand:
      distribution: gamma
      mean: [80, 80, 85, 85, 90, 90, 95, 100, 105, 110, 110, 115, 115,
             115, 115, 110, 105, 100, 95, 90, 90, 85, 85, 80, 80, 80]
      cv: 0.25
    initialStock: 130
    holdingCost: 2
    backlogCost: 38
  - id: lemonade
    demand:
      distribution: gamma
      mean: [40, 45, 50, 55, 65, 75, 90, 105, 120, 135, 150, 160, 165,
             165, 155, 140, 120, 100, 85, 70, 60, 50, 45, 40, 40, 40]
      cv: 0.35
    initialStock: 170
    holdingCost: 2
    backlogCost: 38
  - id: sparkling-water
    demand:
      distribution: gamma
      mean: [110, 110, 115, 120, 130, 140, 155, 170, 185, 200, 210, 220, 225,
             225, 215, 200, 185, 165, 150, 135, 125, 120, 115, 110, 110, 110]
      cv: 0.3
    initialStock: 150
    holdingCost: 1.2
    backlogCost: 20
  - id: iced-tea
    demand:
      distribution: lognormal
      mean: [20, 20, 25, 30, 35, 45, 55, 65, 75, 85, 90, 95, 100,
             95, 90, 80, 70, 55, 45, 35, 30, 25, 20, 20, 20, 20]
      cv: 0.45
    initialStock: 110
    holdingCost: 2.5
    backlogCost: 45
  - id: tonic
    demand: {distribution: poisson, mean: 25}
    initialStock: 90
    holdingCost: 3
    backlogCost: 50

lines:
  - id: filler
    capacity: 96
    overtime: {cost: 250, max: 24}
    makes:
      - {item: cola, unitTime: 0.1, setupCost: 900, setupTime: {distribution: gamma, mean: 4, cv: 0.5}}
      - {item: diet-cola, unitTime: 0.1, setupCost: 900, setupTime: {distribution: gamma, mean: 5, cv: 0.5}}
      - {item: lemonade, unitTime: 0.12, setupCost: 800, setupTime: {distribution: gamma, mean: 4, cv: 0.5}}
      - {item: sparkling-water, unitTime: 0.08, setupCost: 500, setupTime: {distribution: gamma, mean: 3, cv: 0.5}}
      - {item: iced-tea, unitTime: 0.15, setupCost: 1100, setupTime: {distribution: gamma, mean: 6, cv: 0.6}}
      - {item: tonic, unitTime: 0.15, setupCost: 700, setupTime: {distribution: gamma, mean: 4, cv: 0.5}}

# The first strategy is the baseline. Each re-plans every week, ten weeks ahead.
strategies:
  - {name: MRP, method: deterministic, safetyStock: auto, replan: {every: 1, lookahead: 10}}
  - {name: Expected cost, method: loss-function, replan: {every: 1, lookahead: 10}}
  - {name: Sampled, method: two-stage, scenarios: 50, replan: {every: 1, lookahead: 10}}
  - {name: Hedged, method: robust, deviation: 2, demandBudget: 2, timeBudget: 1, replan: {every: 1, lookahead: 10}}

simulation: {replications: 100, seed: 1}

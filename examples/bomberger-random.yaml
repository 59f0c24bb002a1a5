# The ten parts of Bomberger (1966), Management Science 12(11), under random demand and setup times.
# Rates, setups and holding costs are his: days of 8 hours, 240 to a year, and holding at a tenth of
# the piece cost a year. Runs take 88% of the press's time, so not every part fits in every period
# of 20 days. The spreads, the overtime, the opening stock and the backlog costs are made up.
lotwise: 1
name: Bomberger's ten parts, under uncertainty
periods: 8
items:
  - {id: part-1, demand: {distribution: gamma, mean: 8000, cv: 0.2}, initialStock: 8000, holdingCost: 0.0000542, backlogCost: 0.00108}
  - {id: part-2, demand: {distribution: gamma, mean: 8000, cv: 0.2}, initialStock: 8000, holdingCost: 0.00148, backlogCost: 0.0296}
  - {id: part-3, demand: {distribution: gamma, mean: 16000, cv: 0.2}, initialStock: 16000, holdingCost: 0.00106, backlogCost: 0.0213}
  - {id: part-4, demand: {distribution: gamma, mean: 32000, cv: 0.2}, initialStock: 32000, holdingCost: 0.000833, backlogCost: 0.0167}
  - {id: part-5, demand: {distribution: gamma, mean: 1600, cv: 0.2}, initialStock: 1600, holdingCost: 0.0232, backlogCost: 0.464}
  - {id: part-6, demand: {distribution: gamma, mean: 1600, cv: 0.2}, initialStock: 1600, holdingCost: 0.00223, backlogCost: 0.0446}
  - {id: part-7, demand: {distribution: gamma, mean: 480, cv: 0.2}, initialStock: 480, holdingCost: 0.0125, backlogCost: 0.25}
  - {id: part-8, demand: {distribution: gamma, mean: 6800, cv: 0.2}, initialStock: 6800, holdingCost: 0.0492, backlogCost: 0.983}
  - {id: part-9, demand: {distribution: gamma, mean: 6800, cv: 0.2}, initialStock: 6800, holdingCost: 0.0075, backlogCost: 0.15}
  - {id: part-10, demand: {distribution: gamma, mean: 8000, cv: 0.2}, initialStock: 8000, holdingCost: 0.000333, backlogCost: 0.00667}
lines:
  - id: press
    capacity: 160
    overtime: {cost: 30, max: 24}
    makes:
      - {item: part-1, unitTime: 0.0002667, setupCost: 15, setupTime: {distribution: gamma, mean: 1, cv: 0.5}}
      - {item: part-2, unitTime: 0.001, setupCost: 20, setupTime: {distribution: gamma, mean: 1, cv: 0.5}}
      - {item: part-3, unitTime: 0.0008421, setupCost: 30, setupTime: {distribution: gamma, mean: 2, cv: 0.5}}
      - {item: part-4, unitTime: 0.001067, setupCost: 10, setupTime: {distribution: gamma, mean: 1, cv: 0.5}}
      - {item: part-5, unitTime: 0.004, setupCost: 110, setupTime: {distribution: gamma, mean: 4, cv: 0.5}}
      - {item: part-6, unitTime: 0.001333, setupCost: 50, setupTime: {distribution: gamma, mean: 2, cv: 0.5}}
      - {item: part-7, unitTime: 0.003333, setupCost: 310, setupTime: {distribution: gamma, mean: 8, cv: 0.5}}
      - {item: part-8, unitTime: 0.006154, setupCost: 130, setupTime: {distribution: gamma, mean: 4, cv: 0.5}}
      - {item: part-9, unitTime: 0.004, setupCost: 200, setupTime: {distribution: gamma, mean: 6, cv: 0.5}}
      - {item: part-10, unitTime: 0.0005333, setupCost: 5, setupTime: {distribution: gamma, mean: 1, cv: 0.5}}
strategies:
  - {name: Mean demand, method: deterministic, solve: {effort: low}}
  - {name: MRP, method: deterministic, safetyStock: auto, solve: {effort: low}}
  - {name: Expected cost, method: loss-function, solve: {effort: low}}
  - {name: Robust, method: robust, deviation: 1.5, solve: {effort: low}}
simulation: {replications: 500, seed: 1}

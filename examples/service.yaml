# Service targets instead of shortage costs, met by fixed lots and by order-up-to levels.
# All figures are made up.
lotwise: 1
name: Three paints at promised service
periods: 12
items:
  - id: white
    demand: {distribution: gamma, mean: [120, 130, 150, 180, 200, 210, 200, 180, 150, 130, 120, 120], cv: 0.3}
    initialStock: 220
    holdingCost: 1
    service: {fillRate: 0.97}
  - id: grey
    demand: {distribution: lognormal, mean: 70, cv: 0.5}
    initialStock: 200
    holdingCost: 1.2
    service: {fillRate: 0.9, within: {periods: 1, share: 0.98}}
  - id: red
    demand: {distribution: negative-binomial, mean: 25, cv: 0.6}
    initialStock: 80
    holdingCost: 2
    service: {cycleFillRate: 0.95}
lines:
  - id: mixer
    capacity: 70
    overtime: {cost: 40}
    makes:
      - {item: white, unitTime: 0.12, setupCost: 500, setupTime: 4}
      - {item: grey, unitTime: 0.12, setupCost: 400, setupTime: 5}
      - {item: red, unitTime: 0.15, setupCost: 400, setupTime: 8}
strategies:
  - {name: MRP, method: deterministic, safetyStock: auto, replan: {every: 1}}
  - {name: Fixed lots, method: loss-function}
  - {name: "Fixed lots, 6 segments", method: loss-function, segments: 6}
  - {name: Order-up-to, method: loss-function, quantities: order-up-to}
  - {name: Re-planned, method: loss-function, replan: {every: 2}}
simulation: {replications: 200, seed: 1}

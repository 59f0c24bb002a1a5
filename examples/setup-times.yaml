# Five ways to plan for random setup times, against ignoring them. All figures are made up.
lotwise: 1
name: Random setups on a tight line
periods: 8
items:
  - {id: bolts, holdingCost: 1, demand: [40, 40, 80, 50, 90, 70, 40, 60]}
  - {id: nuts, holdingCost: 0.5, demand: [30, 70, 40, 90, 60, 80, 50, 70]}
  - {id: pins, holdingCost: 2, demand: [0, 20, 30, 0, 40, 20, 30, 10]}
lines:
  - id: press
    capacity: 220
    overtime: {cost: 30}
    makes:
      - {item: bolts, setupCost: 200, setupTime: {distribution: gamma, mean: 20, cv: 0.5}}
      - {item: nuts, setupCost: 150, setupTime: {distribution: gamma, mean: 15, cv: 0.5}}
      - {item: pins, setupCost: 120, setupTime: {distribution: gamma, mean: 25, cv: 0.5}}
strategies:
  - {name: At means, method: deterministic}
  - {name: Less capacity, method: deterministic, buffer: {capacity: 0.95, overtime: false}}
  - {name: Quantile, method: deterministic, buffer: {setupQuantile: 0.8}}
  - {name: Balanced, method: deterministic, buffer: {balance: true}}
  - {name: Sampled, method: two-stage, scenarios: 100}
  - {name: Exact, method: loss-function}
simulation: {replications: 2000}

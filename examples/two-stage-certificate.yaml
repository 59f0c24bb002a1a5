# How good is a plan that was fitted to a few scenarios, and what do better samples buy?
# The report's section "Two-stage plans" has the answer. See docs/two-stage.md.
lotwise: 1
name: Scenarios and their certificates
periods: 6
items:
  - id: jam
    demand: {distribution: gamma, mean: [80, 100, 140, 120, 90, 110], cv: 0.35}
    initialStock: 40
    holdingCost: 1
    backlogCost: 12
  - id: honey
    demand: {distribution: normal, mean: 60, cv: 0.25}
    holdingCost: 2
    backlogCost: 20
lines:
  - id: filler
    capacity: 130
    overtime: {cost: 8}
    makes:
      - {item: jam, unitTime: 0.4, setupCost: 220, setupTime: 10}
      - {item: honey, unitTime: 0.6, setupCost: 180, setupTime: 8}
strategies:
  - {name: Eight draws, method: two-stage, scenarios: 8, certificate: {batches: 8, scenarios: 64}}
  - {name: Sobol, method: two-stage, scenarios: 64, sampling: sobol, certificate: {batches: 8, scenarios: 64}}
  - {name: Reduced, method: two-stage, scenarios: 1000, sampling: latin-hypercube, reduceTo: 30}
  - {name: Cautious, method: two-stage, scenarios: 64, sampling: sobol, risk: {weight: 0.5, level: 0.9}}
simulation: {replications: 2000, seed: 1}

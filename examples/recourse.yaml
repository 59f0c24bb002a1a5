# A robust plan and the three two-stage plans on one sequenced line, with random demand, unit times
# and changeover times. A two-stage plan's promised cost assumes that the second stage sees its whole
# scenario; its total cost is what a policy that knows only the past achieves. The figures are invented.
lotwise: 1
name: What may wait until later
periods: 4
items:
  - {id: light, demand: {distribution: gamma, mean: [40, 50, 60, 50], cv: 0.3}, initialStock: 30, holdingCost: 1, backlogCost: 10}
  - {id: amber, demand: {distribution: gamma, mean: 30, cv: 0.3}, initialStock: 50, holdingCost: 1, backlogCost: 10}
  - {id: dark, demand: {distribution: gamma, mean: [20, 20, 30, 40], cv: 0.4}, initialStock: 20, holdingCost: 1.5, backlogCost: 15}
lines:
  - id: filler
    capacity: 32
    overtime: {cost: 12}
    setups: carry-over
    initialSetup: light
    splitSetups: false
    changeovers:
      cost: [[0, 20, 22], [24, 0, 20], [26, 24, 0]]
      time: {distribution: gamma, cv: 0.7, mean: [[0, 3, 3], [4, 0, 3], [5, 4, 0]]}
    makes:
      - {item: light, unitTime: {distribution: gamma, mean: 0.25, cv: 0.1}}
      - {item: amber, unitTime: {distribution: gamma, mean: 0.25, cv: 0.1}}
      - {item: dark, unitTime: {distribution: gamma, mean: 0.3, cv: 0.1}}
strategies:
  - {name: Robust, method: robust, deviation: 1.5, demandBudget: 1.5, timeBudget: 1}
  - {name: All first, method: two-stage, recourse: stock, scenarios: 30, sampling: latin-hypercube}
  - {name: Sequence first, method: two-stage, recourse: quantities, scenarios: 30, sampling: latin-hypercube}
  - {name: Lot sizes first, method: two-stage, recourse: sequence, scenarios: 30, sampling: latin-hypercube}
simulation: {replications: 5000, seed: 1}

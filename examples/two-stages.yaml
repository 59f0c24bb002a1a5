# A mixer feeds a packer. Both keep their setups, and cleaning takes a time that is random and
# depends on the order: going from berry to plain is the slow one. The figures are invented.
lotwise: 1
name: Mixing and packing
periods: 10
items:
  - id: plain cup
    demand: {distribution: gamma, mean: [60, 60, 70, 80, 90, 90, 80, 70, 60, 60], cv: 0.25}
    initialStock: 170
    holdingCost: 1
    backlogCost: 12
    components: [{item: plain mix, quantity: 0.5}]
  - id: plain tub
    demand: {distribution: gamma, mean: 20, cv: 0.4}
    initialStock: 70
    holdingCost: 2.5
    backlogCost: 30
    components: [{item: plain mix, quantity: 2}]
  - id: berry cup
    demand: {distribution: gamma, mean: [30, 40, 50, 60, 70, 70, 60, 50, 40, 30], cv: 0.3}
    initialStock: 100
    holdingCost: 1.2
    backlogCost: 15
    components: [{item: berry mix, quantity: 0.5}]
  - {id: plain mix, initialStock: 80, holdingCost: 0.8}
  - {id: berry mix, initialStock: 40, holdingCost: 1}
lines:
  - id: mixer
    capacity: 40
    overtime: {cost: 25, max: 8}
    setups: carry-over
    initialSetup: plain mix
    changeovers:
      - {from: plain mix, to: berry mix, cost: 40, time: {distribution: gamma, mean: 2, cv: 0.5}}
      - {from: berry mix, to: plain mix, cost: 120, time: {distribution: gamma, mean: 7, cv: 0.5}}
    makes:
      - {item: plain mix, unitTime: 0.25, leadTime: 1}
      - {item: berry mix, unitTime: 0.3, leadTime: 1}
  - id: packer
    capacity: 40
    overtime: {cost: 25, max: 8}
    setups: carry-over
    initialSetup: plain cup
    changeovers:
      cost: [[0, 90, 30], [90, 0, 110], [100, 150, 0]]
      time: {distribution: gamma, cv: 0.5, mean: [[0, 4, 1], [4, 0, 5], [4, 7, 0]]}
    makes:
      - {item: plain cup, unitTime: 0.16}
      - {item: plain tub, unitTime: 0.35}
      - {item: berry cup, unitTime: 0.16}
strategies:
  - {name: MRP, method: deterministic, safetyStock: auto, replan: &rolling {every: 2, lookahead: 5}}
  - {name: Expected cost, method: loss-function, replan: *rolling}
  - {name: Hedged, method: robust, deviation: 1.5, demandBudget: 2, timeBudget: 1, replan: *rolling}
simulation: {replications: 30, seed: 1}

# Sheet glass in two colours, which cannot be stocked, and is cut to two lengths on two lines.
# Data: Seeanner and Meyr (2013), "Multi-stage simultaneous lot-sizing and scheduling for flow line
# production", OR Spectrum 35, Table 8. Their purchase limit of 100 is per micro-period, and their
# lines share one overtime, where each line here pays for its own.
# The optimum is 223.25, by an independent model of the paper's constraints. Proving it takes
# some seconds.
lotwise: 1
name: Divergent flow line
periods: 3
microPeriods: 4
items:
  - id: light-long
    demand: [0, 6, 6]
    holdingCost: 3
    components: [{item: light-glass, quantity: 2}]
    purchase: &bought {cost: 100, max: 400}
    maxStock: 100
    closingStock: &empty {min: 0, max: 0}
  - id: light-short
    demand: [0, 6, 6]
    holdingCost: 3
    components: [{item: light-glass}]
    purchase: *bought
    maxStock: 100
    closingStock: *empty
  - id: dark-long
    demand: [2, 6, 6]
    holdingCost: 3
    components: [{item: dark-glass, quantity: 2}]
    purchase: *bought
    maxStock: 100
    closingStock: *empty
  - id: dark-short
    demand: [3, 6, 6]
    holdingCost: 3
    components: [{item: dark-glass}]
    purchase: *bought
    maxStock: 100
    closingStock: *empty
  - {id: light-glass, purchase: *bought, maxStock: 0, closingStock: *empty}
  - {id: dark-glass, purchase: *bought, maxStock: 0, closingStock: *empty}
lines:
  - id: new-cutter
    capacity: 80
    overtime: {cost: 200, max: 80}
    setups: micro-periods
    initialSetup: light-long
    makes:
      - {item: light-long, unitTime: 3, unitCost: 1, minLot: 1, maxWip: 100}
      - {item: light-short, unitTime: 4, unitCost: 1, minLot: 1, maxWip: 100}
      - {item: dark-long, unitTime: 3, unitCost: 1, minLot: 1, maxWip: 100}
      - {item: dark-short, unitTime: 4, unitCost: 1, minLot: 1, maxWip: 100}
    changeovers:
      cost: &cutting
        - [0, 1, 1, 2]
        - [2, 0, 3, 1]
        - [3, 4, 0, 1]
        - [5, 3, 2, 0]
      time: *cutting
  - id: old-cutter
    capacity: 80
    overtime: {cost: 200, max: 80}
    setups: micro-periods
    initialSetup: light-short
    makes:
      - {item: light-short, unitTime: 8, unitCost: 2, minLot: 1, maxWip: 100}
      - {item: dark-short, unitTime: 8, unitCost: 2, minLot: 1, maxWip: 100}
    changeovers: {cost: [[0, 2], [4, 0]], time: [[0, 2], [4, 0]]}
  - id: furnace
    capacity: 80
    overtime: {cost: 200, max: 80}
    setups: micro-periods
    initialSetup: dark-glass
    makes:
      - {item: light-glass, unitTime: 4, unitCost: 1, minLot: 1, maxWip: 0}
      - {item: dark-glass, unitTime: 2, unitCost: 1, minLot: 1, maxWip: 0}
    changeovers: {cost: [[0, 2], [6, 0]], time: [[0, 2], [6, 0]]}
strategies:
  - {name: Optimal, method: deterministic, solve: {search: mip, gap: 0}}
simulation: {replications: 2}

# Juice in three stages: two lines mould bottles, one fills them and one wraps six-packs.
# Data: Seeanner and Meyr (2013), "Multi-stage simultaneous lot-sizing and scheduling for flow line
# production", OR Spectrum 35, Table 7. Their purchase limit of 100 is per micro-period, and their
# lines share one overtime, where each line here pays for its own. The price of a cherry bottle is
# taken to be that of an apple bottle.
# The optimum is 836.67, by an independent model of the paper's constraints. Proving it takes
# half a minute.
lotwise: 1
name: Serial flow line
periods: 4
microPeriods: 3
items:
  - id: apple-pack
    demand: [3, 5, 5, 5]
    holdingCost: 8
    components: [{item: apple-juice, quantity: 6}]
    purchase: {cost: 100, max: 300}
    maxStock: 15
    closingStock: &empty {min: 0, max: 0}
  - id: cherry-pack
    demand: [2, 4, 6, 8]
    holdingCost: 8
    components: [{item: cherry-juice, quantity: 6}]
    purchase: {cost: 100, max: 300}
    maxStock: 10
    closingStock: *empty
  - {id: apple-juice, holdingCost: 2, components: [{item: apple-bottle}], maxStock: 10, closingStock: *empty}
  - {id: cherry-juice, holdingCost: 2, components: [{item: cherry-bottle}], maxStock: 10, closingStock: *empty}
  - {id: apple-bottle, holdingCost: 1, purchase: {cost: 4, max: 300}, maxStock: 100, closingStock: *empty}
  - {id: cherry-bottle, holdingCost: 1, purchase: {cost: 4, max: 300}, maxStock: 100, closingStock: *empty}
lines:
  - id: wrapper
    capacity: 80
    overtime: {cost: 200, max: 80}
    setups: micro-periods
    initialSetup: apple-pack
    makes:
      - {item: apple-pack, unitTime: 3, unitCost: 1, minLot: 1, maxWip: 100}
      - {item: cherry-pack, unitTime: 3, unitCost: 1, minLot: 1, maxWip: 100}
    changeovers: {cost: [[0, 6], [8, 0]], time: [[0, 6], [8, 0]]}
  - id: filler
    capacity: 80
    overtime: {cost: 200, max: 80}
    setups: micro-periods
    initialSetup: apple-juice
    makes:
      - {item: apple-juice, unitTime: 1, unitCost: 1, minLot: 10, maxWip: 10}
      - {item: cherry-juice, unitTime: 1, unitCost: 1, minLot: 10, maxWip: 10}
    changeovers: {cost: [[0, 2], [12, 0]], time: [[0, 2], [12, 0]]}
  - id: moulder-1
    capacity: 80
    overtime: {cost: 200, max: 80}
    setups: micro-periods
    initialSetup: apple-bottle
    makes:
      - {item: apple-bottle, unitTime: 4, unitCost: 1, setupCost: 8, setupTime: 8, minLot: 1, maxWip: 0}
      - {item: cherry-bottle, unitTime: 3, unitCost: 1, setupCost: 8, setupTime: 8, minLot: 1, maxWip: 0}
  - id: moulder-2
    capacity: 80
    overtime: {cost: 200, max: 80}
    setups: micro-periods
    initialSetup: cherry-bottle
    makes:
      - {item: apple-bottle, unitTime: 4, unitCost: 2, setupCost: 8, setupTime: 8, minLot: 1, maxWip: 0}
      - {item: cherry-bottle, unitTime: 3, unitCost: 2, setupCost: 8, setupTime: 8, minLot: 1, maxWip: 0}
strategies:
  - {name: Optimal, method: deterministic, solve: {search: mip, gap: 0}}
simulation: {replications: 2}

# Two yogurts, which cannot be stocked, are filled into big and small cups from a line that pays
# for standby and can be shut down.
# Data: Seeanner and Meyr (2013), "Multi-stage simultaneous lot-sizing and scheduling for flow line
# production", OR Spectrum 35, Table 9. Their purchase limit of 100 is per micro-period. Their
# product 0 is a shutdown, which is left out on the two lines where it costs 999.
# The optimum is 267.83, by an independent model of the paper's constraints. Proving it takes
# more than two minutes; `solve: {effort: low}` gives a dearer plan sooner.
lotwise: 1
name: General flow line
periods: 3
microPeriods: 4
items:
  - id: big-plain
    demand: [0, 0, 7]
    holdingCost: 8
    components: [{item: big-cup}, {item: plain}]
    purchase: &bought {cost: 200, max: 400}
    maxStock: 100
    closingStock: &empty {min: 0, max: 0}
  - id: big-fruit
    demand: [0, 5, 5]
    holdingCost: 8
    components: [{item: big-cup}, {item: fruit}]
    purchase: *bought
    maxStock: 100
    closingStock: *empty
  - id: small-plain
    demand: [0, 5, 6]
    holdingCost: 7
    components: [{item: small-cup}, {item: plain, quantity: 0.5}]
    purchase: *bought
    maxStock: 100
    closingStock: *empty
  - id: small-fruit
    demand: [0, 4, 5]
    holdingCost: 12
    components: [{item: small-cup}, {item: fruit, quantity: 0.5}]
    purchase: *bought
    maxStock: 100
    closingStock: *empty
  - {id: big-cup, holdingCost: 1, purchase: *bought, maxStock: 100, closingStock: *empty}
  - {id: plain, purchase: *bought, maxStock: 0, closingStock: *empty}
  - {id: fruit, purchase: *bought, maxStock: 0, closingStock: *empty}
  - {id: small-cup, holdingCost: 2, purchase: *bought, maxStock: 100, closingStock: *empty}
lines:
  - id: filler
    capacity: 80
    setups: micro-periods
    initialSetup: big-plain
    makes:
      - {item: big-plain, unitTime: 6, unitCost: 1, minLot: 1, maxWip: 200}
      - {item: big-fruit, unitTime: 6, unitCost: 1, minLot: 1, maxWip: 200}
      - {item: small-plain, unitTime: 3, unitCost: 1, minLot: 1, maxWip: 200}
      - {item: small-fruit, unitTime: 3, unitCost: 1, minLot: 1, maxWip: 200}
    changeovers:
      cost: &filling
        - [0, 4, 8, 8]
        - [4, 0, 8, 8]
        - [6, 6, 0, 4]
        - [6, 6, 4, 0]
      time: *filling
  - id: vat
    capacity: 80
    setups: micro-periods
    initialSetup: plain
    makes:
      - {item: plain, unitTime: 6, unitCost: 1, setupCost: 4, setupTime: 4, minLot: 1, maxWip: 200}
      - {item: fruit, unitTime: 6, unitCost: 1, setupCost: 4, setupTime: 4, minLot: 1, maxWip: 200}
  - id: cup-press
    capacity: 80
    setups: micro-periods
    initialSetup: big-cup
    standbyCost: 1
    shutdown: {cost: 0, costPerTime: 1, minTime: 1}
    makes:  # an item's own setup is the start after a shutdown
      - {item: big-cup, unitTime: 8, unitCost: 1, setupCost: 12, setupTime: 12, minLot: 1, maxWip: 200}
      - {item: small-cup, unitTime: 2, unitCost: 1, setupCost: 12, setupTime: 12, minLot: 1, maxWip: 200}
    changeovers: {cost: [[0, 8], [6, 0]], time: [[0, 8], [6, 0]]}
strategies:
  - {name: Optimal, method: deterministic, solve: {search: mip, gap: 0}}
simulation: {replications: 2}

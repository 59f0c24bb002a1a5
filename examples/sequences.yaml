# Two lines that share a cleaning crew, with breakdowns, orders that arrive during the day, an item
# that may be bought and one whose sales are a choice. The figures are invented.
lotwise: 1
name: One crew for two lines
periods: 5
orders: {perPeriod: 8, depletion: open}
warehouse: 260
items:
  - {id: white, demand: {distribution: gamma, mean: 40, cv: 0.2}, initialStock: 60, holdingCost: 1, backlogCost: 15}
  - id: black
    demand: {distribution: gamma, mean: 25, cv: 0.3}
    initialStock: 40
    holdingCost: 1
    backlogCost: 15
    purchase: {cost: 9, max: 20, leadTime: 1}
  - {id: primer, demand: {distribution: gamma, mean: 30, cv: 0.2}, initialStock: 45, holdingCost: 1, backlogCost: 15}
  - {id: varnish, sales: {min: 0, max: [10, 30, 30, 40, 40], price: 11}, holdingCost: 1}
lines:
  - id: paint
    capacity: 24
    setups: carry-over
    initialSetup: white
    crew: cleaners
    breakdowns: {meanTimeBetween: 60, repairTime: {distribution: gamma, mean: 2, cv: 1}}
    changeovers:
      - {from: white, to: black, cost: 20, time: 2}
      - {from: black, to: white, cost: 70, time: {distribution: gamma, mean: 6, cv: 0.3}}
    makes:
      - {item: white, unitTime: 0.25, unitCost: 3, minLot: 30}
      - {item: black, unitTime: 0.25, unitCost: 3, minLot: 30}
  - id: coatings
    capacity: 24
    setups: proportional
    initialSetup: primer
    crew: cleaners
    container: {size: 50, cost: 12}
    makes:
      - {item: primer, unitTime: {distribution: gamma, mean: 0.25, cv: 0.1}, unitCost: 2, setupCost: 40, setupTime: 5}
      - {item: varnish, unitTime: 0.3, unitCost: 4, setupCost: 40, setupTime: 5, batchSize: 10}
strategies:
  - {name: MRP, method: deterministic, safetyStock: auto, solve: {gap: 0.01}}
  - {name: Expected cost, method: loss-function, solve: {gap: 0.01}}
simulation: {replications: 1000, seed: 1}

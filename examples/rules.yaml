# The classic lot-sizing rules against the optimum, on a certain plant. All figures are made up.
lotwise: 1
name: Classic rules on a tight line
periods: 8
items:
  - {id: bolts, holdingCost: 1, backlogCost: 20, demand: [60, 40, 80, 50, 90, 70, 40, 60]}
  - {id: nuts, holdingCost: 0.5, backlogCost: 10, demand: [30, 70, 40, 90, 60, 80, 50, 70]}
  - {id: pins, holdingCost: 2, backlogCost: 40, demand: [0, 20, 30, 0, 40, 20, 30, 10]}
lines:
  - id: press
    capacity: 200
    overtime: {cost: 5}
    makes:
      - {item: bolts, setupCost: 200, setupTime: 10}
      - {item: nuts, setupCost: 150, setupTime: 10}
      - {item: pins, setupCost: 120, setupTime: 15}
strategies:
  - {name: Lot for lot, method: lot-for-lot}
  - {name: Silver-Meal, method: silver-meal}
  - {name: Wagner-Whitin, method: wagner-whitin}
  - {name: Dixon-Silver, method: dixon-silver}
  - {name: Optimum, method: deterministic}
simulation: {replications: 2}

# Safety stocks that follow the time between an item's runs, against three fixed ones, after Minner
# and Tavaghof-Gigloo (2015). Orders come during the week, so it matters when in the week a lot runs.
# The fixed stocks are half a week, one week and one and a half weeks of mean demand. The figures are invented.
lotwise: 1
name: Dynamic and fixed safety stocks
periods: 12
orders: {perPeriod: 5, depletion: open}
items:
  - id: white
    demand: {distribution: gamma, mean: [100, 100, 110, 120, 140, 150, 150, 130, 110, 100, 90, 90], cv: 0.3}
    initialStock: 120
    holdingCost: 1
    lostSaleCost: 8
    service: {fillRate: 0.97}
  - id: grey
    demand: {distribution: gamma, mean: 60, cv: 0.4}
    initialStock: 90
    holdingCost: 1
    lostSaleCost: 8
    service: {fillRate: 0.97}
  - id: blue
    demand: {distribution: gamma, mean: [50, 50, 40, 30, 30, 30, 30, 30, 40, 50, 50, 50], cv: 0.5}
    initialStock: 130
    holdingCost: 1.2
    lostSaleCost: 10
    service: {fillRate: 0.97}
  - id: black
    demand: {distribution: gamma, mean: 20, cv: 0.6}
    initialStock: 70
    holdingCost: 1.2
    lostSaleCost: 10
    service: {fillRate: 0.97}
lines:
  - id: filler
    capacity: 40
    overtime: {cost: 30, max: 8}
    setups: carry-over
    initialSetup: white
    changeovers:
      cost: [[0, 60, 80, 80], [120, 0, 80, 80], [160, 120, 0, 80], [200, 160, 140, 0]]
      time: {distribution: gamma, cv: 0.3, mean: [[0, 1, 2, 2], [3, 0, 2, 2], [4, 3, 0, 2], [5, 4, 3, 0]]}
    makes:
      - {item: white, unitTime: 0.11}
      - {item: grey, unitTime: 0.11}
      - {item: blue, unitTime: 0.12}
      - {item: black, unitTime: 0.12}
strategies:
  - {name: Low, method: deterministic, safetyStock: {white: 58, grey: 30, blue: 20, black: 10}, replan: &rolling {every: 1, lookahead: 6}}
  - {name: Medium, method: deterministic, safetyStock: {white: 116, grey: 60, blue: 40, black: 20}, replan: *rolling}
  - {name: High, method: deterministic, safetyStock: {white: 174, grey: 90, blue: 60, black: 30}, replan: *rolling}
  - {name: Dynamic, method: dynamic-safety-stock, replan: *rolling}
simulation: {replications: 100, seed: 1}

# Skewed demand, random changeovers and random unit times on one sequenced line.
# See docs/robust.md.
lotwise: 1
name: Robust plans for a paint line
periods: 6
items:
  - id: white
    demand: {distribution: gamma, mean: [60, 70, 80, 80, 70, 60], cv: 0.25}
    initialStock: 80
    holdingCost: 1
    backlogCost: 9
  - id: blue
    demand: {distribution: lognormal, mean: 35, cv: 0.35}
    initialStock: 50
    holdingCost: 1.5
    backlogCost: 12
lines:
  - id: mixer
    capacity: 70
    overtime: {cost: 15, max: 12}
    setups: carry-over
    initialSetup: white
    makes:
      - {item: white, unitTime: {distribution: gamma, mean: 0.4, cv: 0.05}, setupCost: 60, setupTime: {distribution: gamma, mean: 6, cv: 0.3}}
      - {item: blue, unitTime: {distribution: gamma, mean: 0.5, cv: 0.05}, setupCost: 30, setupTime: {distribution: gamma, mean: 3, cv: 0.3}}
strategies:
  - name: Mean values
    method: deterministic
    worstCase: {deviation: {quantile: 0.95}, demandBudget: {sqrt: 1}, timeBudget: 1}
  - name: Robust
    method: robust
    deviation: {quantile: 0.95}
    demandBudget: {sqrt: 1}
    timeBudget: 1
    worstCase: true
    priceOfRobustness: [0, 0.5, 1, 2, 4]
  - name: Adjustable
    method: robust
    quantities: adjustable
    deviation: {quantile: 0.95}
    demandBudget: {sqrt: 1}
    timeBudget: 1
    worstCase: true
  - name: Mean and variance
    method: robust
    set: mean-variance
    worstCase: {deviation: {quantile: 0.95}, demandBudget: {sqrt: 1}, timeBudget: 1}
simulation: {replications: 2000, seed: 1}

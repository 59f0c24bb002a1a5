# Reorder policies against a fixed plan, for one item with a peak in demand. The optimal policy has
# s = 15, 28, 55, 28 and S = 67, 49, 109, 49, at an expected cost of 332.177.
lotwise: 1
name: Reorder policies for one item
periods: 4
items:
  - id: valve
    demand: {distribution: poisson, mean: [20, 40, 60, 40]}
    holdingCost: 1
    backlogCost: 10
lines:
  - id: lathe
    makes:
      - {item: valve, setupCost: 100}
strategies:
  - {name: Own levels, method: s-S, reorderAt: {valve: 40}, orderUpTo: {valve: 120}}
  - {name: Stationary optimum, method: s-S}
  - {name: Base stock, method: base-stock}
  - {name: Fixed plan, method: loss-function}
  - {name: Optimal policy, method: dynamic-programming}
simulation: {replications: 2000, seed: 1}

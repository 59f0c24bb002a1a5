# A process that can go out of control and scrap the rest of its lot. The problem is that of
# Helber, Inderfurth, Sahling and Schimmelpfeng (2015). All figures are made up.
lotwise: 1
name: Coating lenses with random yield
periods: 6
items:
  - {id: lens, holdingCost: 1, service: {delta: 0.95}, demand: [20, 15, 25, 20, 10, 25]}
lines:
  - id: coater
    capacity: 70
    makes:
      - item: lens
        setupCost: 60
        setupTime: 5
        unitCost: 1
        yield: {distribution: interrupted-geometric, chance: 0.98}
strategies:
  - {name: Expected output, method: deterministic}
  - {name: Fixed plan, method: loss-function}
  - {name: Re-planning, method: loss-function, replan: {every: 1}}
  - {name: Optimal policy, method: dynamic-programming, replan: {every: 1}}
simulation: {replications: 1000}

# The ten stamped parts of Bomberger (1966), Management Science 12(11), as Garn models them in
# section 3.2 of "Dynamic lot size MIPs for multiple products and ELSPs with shortages, capacity and
# changeover limits": 24 periods of 20 days, half a period's demand in stock at the start, a holding
# cost of a tenth of the piece cost a day, and a minimum lot of an eighth of a day's output, which he
# calls an hour's run. Time is in hours, 24 to a day.
#
# The optimum is 21,300, or 44.375 a day: 24 rounds of setups at 880, and 180 for the 60 units by
# which the minimum lot of part 7 exceeds its first need. The paper's daily cost reads 444, which
# matches if it means 44.4. With days of 8 hours a round of setups no longer fits in a period, and
# the optimum is above 220 a day.
lotwise: 1
name: Bomberger's ten parts
periods: 24
items:
  - {id: part-1, demand: 8000, initialStock: 4000, holdingCost: 0.013}
  - {id: part-2, demand: 8000, initialStock: 4000, holdingCost: 0.355}
  - {id: part-3, demand: 16000, initialStock: 8000, holdingCost: 0.255}
  - {id: part-4, demand: 32000, initialStock: 16000, holdingCost: 0.2}
  - {id: part-5, demand: 1600, initialStock: 800, holdingCost: 5.57}
  - {id: part-6, demand: 1600, initialStock: 800, holdingCost: 0.535}
  - {id: part-7, demand: 480, initialStock: 240, holdingCost: 3}
  - {id: part-8, demand: 6800, initialStock: 3400, holdingCost: 11.8}
  - {id: part-9, demand: 6800, initialStock: 3400, holdingCost: 1.8}
  - {id: part-10, demand: 8000, initialStock: 4000, holdingCost: 0.08}
lines:
  - id: press
    capacity: 480
    makes:
      - {item: part-1, unitTime: 0.0008, setupCost: 15, setupTime: 1, minLot: 3750}
      - {item: part-2, unitTime: 0.003, setupCost: 20, setupTime: 1, minLot: 1000}
      - {item: part-3, unitTime: 0.00252632, setupCost: 30, setupTime: 2, minLot: 1187.5}
      - {item: part-4, unitTime: 0.0032, setupCost: 10, setupTime: 1, minLot: 937.5}
      - {item: part-5, unitTime: 0.012, setupCost: 110, setupTime: 4, minLot: 250}
      - {item: part-6, unitTime: 0.004, setupCost: 50, setupTime: 2, minLot: 750}
      - {item: part-7, unitTime: 0.01, setupCost: 310, setupTime: 8, minLot: 300}
      - {item: part-8, unitTime: 0.0184615, setupCost: 130, setupTime: 4, minLot: 162.5}
      - {item: part-9, unitTime: 0.012, setupCost: 200, setupTime: 6, minLot: 250}
      - {item: part-10, unitTime: 0.0016, setupCost: 5, setupTime: 1, minLot: 1875}
strategies:
  - {name: Optimal, method: deterministic, solve: {search: mip, gap: 0}}
simulation: {replications: 2}

package dev.lotwise.robust.internal;

import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.model.Line;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.robust.Budget;
import java.util.List;

/** The setup and unit times of a plant within a set. */
public final class TimeSet {
  private final Budget budget;
  private final Ranges ranges;
  private final Plant plant;

  public TimeSet(Budget budget, Ranges ranges, Plant plant) {
    this.budget = budget;
    this.ranges = ranges;
    this.plant = plant;
  }

  /** How many of a line's times may be at their worst in a period. */
  public double budget(String line, int period) {
    if (budget instanceof Budget.Violation violation) {
      int times =
          plant.lines().stream()
              .filter(known -> known.id().equals(line))
              .mapToInt(known -> randomTimes(known, period))
              .sum();
      return ViolationBound.budget(times, violation.probability());
    }
    return ((Budget.Listed) budget).counts().at(period);
  }

  /** The random ones of a period in which each item has one setup and one run. */
  private static int randomTimes(Line line, int period) {
    int count = 0;
    for (Routing routing : line.makes()) {
      boolean setup =
          routing.setupTime().isRandom(period)
              || line.makes().stream()
                  .anyMatch(from -> line.changeover(from.item(), routing).time().isRandom(period));
      count += (setup ? 1 : 0) + (routing.runTime().isRandom(period) ? 1 : 0);
    }
    return count;
  }

  /** The times of the routings that a line lists. */
  SetupTimes of(Line line, int period) {
    List<Routing> makes = line.makes();
    return new BudgetedSetups(
        makes.stream().mapToDouble(routing -> routing.setupTime().mean().at(period)).toArray(),
        makes.stream().mapToDouble(routing -> ranges.up(routing.setupTime(), period)).toArray(),
        makes.stream().mapToDouble(routing -> ranges.up(routing.runTime(), period)).toArray(),
        budget(line.id(), period));
  }

  /** Whether one budget holds in all periods. */
  boolean isSteady() {
    return budget instanceof Budget.Listed listed && listed.counts().length() == 1;
  }
}

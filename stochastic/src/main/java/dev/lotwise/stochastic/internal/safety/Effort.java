package dev.lotwise.stochastic.internal.safety;

import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Plant;
import java.util.Objects;

/** The work that goes into a plan. Each step of a study's effort multiplies it by four. */
record Effort(int scale) {
  /** A large plant gets fewer paths, to keep the sample within so many numbers at low effort. */
  private static final double MOST_DRAWS = 2e6;

  static Effort of(Solve solve) {
    return switch (Objects.requireNonNullElse(solve.effort(), Solve.Effort.NORMAL)) {
      case LOW -> new Effort(1);
      case NORMAL -> new Effort(4);
      case HIGH -> new Effort(16);
    };
  }

  int paths(Plant plant) {
    Plant.Orders orders = plant.orders();
    double draws =
        plant.items().size() * (plant.periods() + (orders == null ? 0.0 : orders.perPeriod()));
    return (int) Math.max(Product.ROUGH_PATHS, scale * Math.min(5_000, MOST_DRAWS / draws));
  }

  int replanPaths() {
    return 250 * scale;
  }

  /** Steps of the search, for each item and period. */
  int steps() {
    return 1000 * scale;
  }

  int replanSteps() {
    return 40 * scale;
  }
}

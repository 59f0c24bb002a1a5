package dev.lotwise.experiments;

import dev.lotwise.scenarios.internal.law.Law;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The law of the work W that a line carries into a period. With setups S and the room that the runs
 * leave, the next period's is (W + S − room)⁺, by Lindley's recursion.
 */
final class Spill {
  private static final int STEPS = 100;

  /** In standard deviations of the setups: an expected spill that is not worth following. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final Spill NONE = of(0);

  private record Atom(double time, double chance) {}

  /** In order of time. */
  private final List<Atom> atoms;

  private Spill(List<Atom> atoms) {
    this.atoms = atoms;
  }

  static Spill of(double time) {
    return new Spill(List.of(new Atom(time, 1)));
  }

  boolean isNone() {
    return atoms.stream().allMatch(atom -> atom.time() < 1e-9);
  }

  /** E(W + S − slack)⁺. */
  double overrun(Law setups, double slack) {
    return Double.isInfinite(slack)
        ? 0
        : atoms.stream()
            .mapToDouble(atom -> atom.chance() * setups.loss(slack - atom.time()))
            .sum();
  }

  Spill next(Law setups, double room) {
    double sd = Math.sqrt(setups.variance());
    double shift = setups.mean() - room;
    if (sd == 0) {
      return new Spill(
          atoms.stream()
              .map(atom -> new Atom(Math.max(0, atom.time() + shift), atom.chance()))
              .toList());
    }
    if (overrun(setups, room) <= NEGLIGIBLE * sd) {
      return NONE;
    }
    double shortest = Math.max(0, setups.mean() - 8 * sd);
    double least = Math.max(0, atoms.get(0).time() + shortest - room);
    double width = sd;
    while (overrun(setups, room + least + width) > NEGLIGIBLE * sd) {
      width *= 1.25;
    }
    // The steps grow, so that a long tail does not coarsen the bulk.
    double growth = Math.log1p(width / sd) / STEPS;
    double[] grid = new double[STEPS + 1];
    Arrays.setAll(grid, k -> least + sd * Math.expm1(k * growth));
    return onGrid(setups, room, grid);
  }

  /** The law whose loss function is the true one at every point of a grid, and straight between. */
  private Spill onGrid(Law setups, double room, double[] grid) {
    double[] loss = Arrays.stream(grid).map(time -> overrun(setups, room + time)).toArray();
    List<Atom> spilt = new ArrayList<>();
    double tail = 1;
    for (int k = 0; k <= STEPS; k++) {
      double nextTail = k == STEPS ? 0 : (loss[k] - loss[k + 1]) / (grid[k + 1] - grid[k]);
      if (tail - nextTail > 1e-10) {
        spilt.add(new Atom(grid[k], tail - nextTail));
        tail = nextTail;
      }
    }
    return new Spill(spilt);
  }
}

package dev.lotwise.lotsizing.internal.problem;

import dev.lotwise.lotsizing.Solve;
import java.util.Objects;

/** When a search stops: at a gap, after so much work, or at the user's deadline. */
public final class Limits {
  private static final double DEFAULT_GAP = 1e-4;

  private final Solve solve;
  private final long started = System.nanoTime();
  private boolean timedOut;

  public Limits(Solve solve) {
    this.solve = solve;
  }

  /** For work that must be finished whatever the time. */
  public static Limits none() {
    return new Limits(Solve.DEFAULT);
  }

  public double gap() {
    return gapOr(DEFAULT_GAP);
  }

  /** The user's gap, or another if there is none. */
  public double gapOr(double otherwise) {
    return Objects.requireNonNullElse(solve.gap(), otherwise);
  }

  /** The work allowed, as a multiple of the normal amount. */
  public double work() {
    return switch (Objects.requireNonNullElse(solve.effort(), Solve.Effort.NORMAL)) {
      case LOW -> 0.2;
      case NORMAL -> 1;
      case HIGH -> 25;
    };
  }

  /** Whether the user asked the MIP for a gap, whatever work that takes. */
  public boolean mustReachGap() {
    return solve.search() == Solve.Search.MIP && solve.gap() != null && solve.effort() == null;
  }

  public double secondsLeft() {
    Double limit = solve.timeLimit();
    return limit == null ? Double.POSITIVE_INFINITY : limit - (System.nanoTime() - started) / 1e9;
  }

  /** Whether the deadline has passed. A search that asks, and is told so, stops. */
  public boolean isOutOfTime() {
    timedOut |= secondsLeft() <= 0;
    return timedOut;
  }

  /** Whether the deadline cut any search short. */
  public boolean timedOut() {
    return timedOut;
  }
}

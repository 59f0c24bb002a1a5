package dev.lotwise.stochastic;

/**
 * Plans on the best piecewise-linear bound of each loss function, instead of on the function
 * itself.
 *
 * @param count the straight pieces of each bound, 2 or more
 */
public record Segments(int count, Side side) {
  /** Where the bound lies. */
  public enum Side {
    LOWER,
    UPPER
  }

  public Segments {
    if (count < 2) {
      throw new IllegalArgumentException("A loss function needs 2 segments or more, not " + count);
    }
  }
}

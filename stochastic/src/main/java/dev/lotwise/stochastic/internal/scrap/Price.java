package dev.lotwise.stochastic.internal.scrap;

/** What a search pays for exceeding one limit: a term of an augmented Lagrangian. */
final class Price {
  private static final double STIFFENING = 1.6;

  private double multiplier;
  private double stiffness;

  /** Starts at a price that reaches {@code typical} when the excess is {@code scale}. */
  Price(double typical, double scale) {
    stiffness = typical / scale;
  }

  double charge(double excess) {
    double price = Math.max(0, multiplier + stiffness * excess);
    return price * price / (2 * stiffness);
  }

  void update(double excess) {
    multiplier = Math.max(0, multiplier + stiffness * excess);
    stiffness *= excess > 0 ? STIFFENING : 1;
  }

  double multiplier() {
    return multiplier;
  }
}

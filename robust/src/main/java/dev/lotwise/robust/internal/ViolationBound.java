package dev.lotwise.robust.internal;

/**
 * The chance that n independent, symmetric values in their ranges exceed the protection of a budget
 * Γ is at most P(X > ⌊ν⌋) + (1 − ν + ⌊ν⌋) · P(X = ⌊ν⌋), for a binomial X of n and ½, and ν = (Γ +
 * n) ÷ 2 (Bertsimas and Sim 2004, theorem 3).
 */
final class ViolationBound {
  private ViolationBound() {}

  /** The least budget that brings the bound down to a probability, or else all the values. */
  static double budget(int values, double probability) {
    double logMass = -values * Math.log(2);
    double tail = 0;
    for (int count = values; count >= 0; count--) {
      double mass = Math.exp(logMass);
      if (tail + mass >= probability) {
        double middle = count + 1 - (probability - tail) / mass;
        return Math.max(0, Math.min(values, 2 * middle - values));
      }
      tail += mass;
      logMass += Math.log(count / (values - count + 1.0));
    }
    return 0;
  }
}

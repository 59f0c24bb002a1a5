package dev.lotwise.robust;

/**
 * The demands and times that a plan is to withstand.
 *
 * @param demandBudget of each item's demand up to each period
 * @param timeBudget of the setup and unit times of each line and period together
 */
public record UncertaintySet(Kind kind, Range range, Budget demandBudget, Budget timeBudget) {
  /** What bounds the set. */
  public enum Kind {
    /** The ranges and the budgets. */
    BUDGET,
    /** The ranges alone. */
    BOX,
    /** Demand has any distribution of its mean and variance (Scarf 1958). Times are budgeted. */
    MEAN_VARIANCE
  }

  public UncertaintySet {
    if (timeBudget instanceof Budget.SquareRoot || timeBudget instanceof Budget.Service) {
      throw new IllegalArgumentException(
          "A timeBudget is a number, a list or a violation probability, not " + timeBudget);
    }
    if ((kind != Kind.BUDGET && !demandBudget.equals(Budget.ALL))
        || (kind == Kind.BOX && !timeBudget.equals(Budget.ALL))) {
      throw new IllegalArgumentException("A set of kind " + kind + " has no use for that budget");
    }
  }

  /** Symmetric ranges of so many standard deviations, with fixed budgets. */
  public static UncertaintySet budgeted(double deviation, double demandBudget, double timeBudget) {
    return new UncertaintySet(
        Kind.BUDGET,
        new Range.Deviations(deviation, deviation),
        Budget.of(demandBudget),
        Budget.of(timeBudget));
  }

  public static UncertaintySet box(Range range) {
    return new UncertaintySet(Kind.BOX, range, Budget.ALL, Budget.ALL);
  }

  public static UncertaintySet meanVariance(Range timeRange, Budget timeBudget) {
    return new UncertaintySet(Kind.MEAN_VARIANCE, timeRange, Budget.ALL, timeBudget);
  }
}

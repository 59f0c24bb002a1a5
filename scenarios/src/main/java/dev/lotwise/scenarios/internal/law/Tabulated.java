package dev.lotwise.scenarios.internal.law;

/**
 * A smooth law of positive values whose formulas are slow, read from a table where most of it lies.
 */
final class Tabulated implements Law {
  private final Law law;
  private final LossTable table;
  private final double least;
  private final double most;

  Tabulated(Law law) {
    this.law = law;
    double sd = Math.sqrt(law.variance());
    least = law.mean() - 8 * sd;
    double end = law.mean() + 7 * sd;
    // A density may be singular at zero, where a spline cannot follow it.
    table = new LossTable(law::loss, law::tail, Math.max(least, sd / 4), end, 320);
    while (law.tail(end) > 1e-14) {
      end += 2 * sd;
    }
    most = end;
  }

  @Override
  public double mean() {
    return law.mean();
  }

  @Override
  public double variance() {
    return law.variance();
  }

  @Override
  public double loss(double x) {
    if (x < least || x > most) {
      return Math.max(0, mean() - x);
    }
    return table.covers(x) ? table.loss(x) : law.loss(x);
  }

  @Override
  public double tail(double x) {
    if (x < least || x > most) {
      return x < least ? 1 : 0;
    }
    return table.covers(x) ? table.tail(x) : law.tail(x);
  }
}

package dev.lotwise.experiments;

import dev.lotwise.simulation.internal.Layout;
import dev.lotwise.simulation.internal.Outcome;
import dev.lotwise.simulation.internal.Total;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** One row of a strategy's plant totals for each replication, to pair with another strategy's. */
final class PlantTotals {
  private final Layout layout;
  private final int replications;
  private final Map<Total, double[]> columns = new EnumMap<>(Total.class);

  /** Keeps so many replications: none, where there is nothing to pair with. */
  PlantTotals(Layout layout, int replications) {
    this.layout = layout;
    this.replications = replications;
    for (Total total : Total.values()) {
      columns.put(total, new double[replications]);
    }
  }

  /** Threads may call this at the same time, for different replications. */
  void keep(int replication, Outcome outcome) {
    if (replication <= replications) {
      columns.forEach(
          (total, column) ->
              column[replication - 1] = outcome.totals().get(layout.plantRow(), total));
    }
  }

  /** This strategy's metrics less a baseline's, with paired intervals. */
  Map<Metric, Estimate> less(
      PlantTotals baseline, Map<Metric, Estimate> metrics, Map<Metric, Estimate> baselineMetrics) {
    Intervals intervals = new Intervals(replications);
    Map<Metric, Estimate> differences = new EnumMap<>(Metric.class);
    for (Formula formula : Formula.ALL) {
      Estimate own = metrics.get(formula.metric());
      Estimate other = baselineMetrics.get(formula.metric());
      if (own != null && other != null) {
        double error = pairedError(influence(formula), baseline.influence(formula));
        differences.put(formula.metric(), intervals.around(own.mean() - other.mean(), error));
      }
    }
    Estimate own = metrics.get(Metric.WORST_ALPHA);
    Estimate other = baselineMetrics.get(Metric.WORST_ALPHA);
    if (own != null && other != null) {
      differences.put(Metric.WORST_ALPHA, unpaired(own, other, isSameAs(baseline)));
    }
    return Collections.unmodifiableMap(differences);
  }

  /** Two minima lie in different items and periods, so their widths are simply added. */
  private static Estimate unpaired(Estimate own, Estimate other, boolean same) {
    double difference = own.mean() - other.mean();
    if (own.halfWidth() == null || other.halfWidth() == null) {
      return new Estimate(difference, null);
    }
    return new Estimate(difference, same ? 0 : own.halfWidth() + other.halfWidth());
  }

  private boolean isSameAs(PlantTotals other) {
    return columns.keySet().stream()
        .allMatch(total -> Arrays.equals(column(total), other.column(total)));
  }

  /** Each replication's term (x − ratio · y) ÷ mean y in the linearised ratio. */
  private IntToDoubleFunction influence(Formula formula) {
    double[] x = column(formula.numerator());
    if (formula.denominator() == null) {
      return replication -> x[replication];
    }
    double[] y = column(formula.denominator());
    double sumOfY = Arrays.stream(y).sum();
    double ratio = Arrays.stream(x).sum() / sumOfY;
    return replication -> (x[replication] - ratio * y[replication]) * replications / sumOfY;
  }

  private double pairedError(IntToDoubleFunction own, IntToDoubleFunction other) {
    Ratios difference = new Ratios(1);
    for (int replication = 0; replication < replications; replication++) {
      difference.add(0, own.applyAsDouble(replication) - other.applyAsDouble(replication), 1);
    }
    return difference.standardError(0);
  }

  double[] column(Total total) {
    return Objects.requireNonNull(columns.get(total));
  }
}

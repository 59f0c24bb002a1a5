package dev.lotwise.lotsizing.internal.decomposition;

/** The convex piecewise-linear cost of a row's load. It is flat up to its first breakpoint. */
final class Row {
  final double[] breakpoints;

  /** One more than there are breakpoints. */
  final double[] slopes;

  /** The load beyond which a plan is infeasible, and the cost a penalty. */
  final double limit;

  private final double[] values;

  Row(double[] breakpoints, double[] values, double lastSlope, double limit) {
    this.breakpoints = breakpoints;
    this.values = values;
    this.limit = limit;
    slopes = new double[breakpoints.length + 1];
    for (int k = 1; k < breakpoints.length; k++) {
      double chord = (values[k] - values[k - 1]) / (breakpoints[k] - breakpoints[k - 1]);
      slopes[k] = Math.min(lastSlope, Math.max(slopes[k - 1], chord));
      values[k] = values[k - 1] + slopes[k] * (breakpoints[k] - breakpoints[k - 1]);
    }
    slopes[breakpoints.length] = lastSlope;
  }

  int segment(double load) {
    int segment = 0;
    while (segment < breakpoints.length && breakpoints[segment] < load) {
      segment++;
    }
    return segment;
  }

  double cost(double load) {
    int segment = segment(load);
    return segment == 0
        ? values[0]
        : values[segment - 1] + slopes[segment] * (load - breakpoints[segment - 1]);
  }

  double maxDual() {
    return slopes[breakpoints.length];
  }

  /** The least of cost − dual · load: the row's term in the Lagrangian bound. */
  double relaxed(double dual) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < breakpoints.length; k++) {
      least = Math.min(least, values[k] - dual * breakpoints[k]);
    }
    return least;
  }
}

package dev.lotwise.experiments;

import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import java.util.List;
import java.util.stream.IntStream;

/** The time that a plan takes on a line, in the periods that were free to plan. */
final class LineLoad {
  /** The price of time above the mean load, as a share of the overtime cost. */
  private static final double PEAK_PRICE = 0.1;

  private final Line line;
  private final int periods;
  private final int[] open;
  private final double[] load;

  LineLoad(Line line, PlanRequest request, List<Lot> lots) {
    this.line = line;
    periods = request.plant().periods();
    open =
        IntStream.rangeClosed(request.firstFreePeriod(), request.lastPeriod())
            .filter(period -> Double.isFinite(line.capacity().at(period)))
            .toArray();
    load = new double[periods + 1];
    for (Lot lot : lots) {
      if (lot.line().equals(line.id())) {
        Routing routing = line.routing(lot.item()).orElseThrow();
        load[lot.period()] += routing.setupTime().mean().at(lot.period());
        load[lot.period()] += routing.unitTime().at(lot.period()) * lot.size().quantityAt(0);
      }
    }
  }

  /**
   * The line with a price on time above its mean utilisation. No period may take more overtime than
   * it does now, since that price is lower than the true one.
   */
  Line levelled() {
    double used = IntStream.of(open).mapToDouble(period -> load[period]).sum();
    double available = IntStream.of(open).mapToDouble(line.capacity()::at).sum();
    double share = used < available ? used / available : 1;
    double[] level = values(line.capacity());
    double[] above = values(line.overtime().max());
    double[] price = values(line.overtime().cost());
    for (int period : open) {
      double capacity = line.capacity().at(period);
      double limit = Math.min(line.maxTime(period), Math.max(capacity, load[period]));
      level[period - 1] = share * capacity;
      above[period - 1] = limit - share * capacity;
      price[period - 1] *= PEAK_PRICE;
    }
    Overtime peaks = new Overtime(Series.of(price), Series.of(above));
    return new Line(line.id(), Series.of(level), peaks, line.makes());
  }

  private double[] values(Series series) {
    return IntStream.rangeClosed(1, periods).mapToDouble(series::at).toArray();
  }
}

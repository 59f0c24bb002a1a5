package dev.lotwise.simulation.internal;

import dev.lotwise.model.Routing;
import dev.lotwise.scenarios.internal.Futures;
import dev.lotwise.scenarios.internal.Futures.Source;
import dev.lotwise.scenarios.internal.YieldSource;
import dev.lotwise.simulation.internal.Layout.Route;
import java.util.Arrays;

/** The future of one replication at a time, drawn once for all strategies. One for each thread. */
public final class Draws {
  private final Layout layout;
  private final Source[] demandSources;
  private final Source[] setupSources;
  private final YieldSource[] yieldSources;
  private final double[] demand;

  /** By route and period, and NaN until a strategy asks: most setups never happen. */
  private final double[] firstSetups;

  private int replication;

  public Draws(Layout layout, long seed) {
    this.layout = layout;
    Futures futures = new Futures(seed, Futures.Purpose.EVALUATION);
    demandSources = new Source[layout.items()];
    Arrays.setAll(
        demandSources, item -> futures.demand(layout.item(item).id(), layout.demand(item)));
    setupSources = new Source[layout.routes().size()];
    yieldSources = new YieldSource[setupSources.length];
    for (Route route : layout.routes()) {
      Routing routing = route.routing();
      setupSources[route.index()] =
          futures.setupTime(layout.line(route.line()).id(), routing.item(), routing.setupTime());
      yieldSources[route.index()] =
          futures.scrap(layout.line(route.line()).id(), routing.item(), routing.yield());
    }
    demand = new double[layout.cells()];
    firstSetups = new double[setupSources.length * layout.periods()];
  }

  /** Moves to a replication, counted from 1. */
  public void draw(int number) {
    replication = number;
    for (int item = 0; item < demandSources.length; item++) {
      for (int period = 1; period <= layout.periods(); period++) {
        demand[layout.cell(item, period)] = demandSources[item].draw(number, period);
      }
    }
    Arrays.fill(firstSetups, Double.NaN);
  }

  public double demand(int cell) {
    return demand[cell];
  }

  /** The length of the first setup of an item that a line plans for a period. */
  public double setupTime(String line, String item, int period) {
    return setupTime(layout.route(line, item), period, 0);
  }

  /** The scrap among the next units of a job whose yield is random. */
  double scrap(Job job, double units) {
    YieldSource source = yieldSources[job.route.index()];
    return source.scrap(
        source.lot(replication, job.plannedPeriod, job.occurrence), job.made, units);
  }

  double setupTime(Route route, int period, int occurrence) {
    Source source = setupSources[route.index()];
    if (occurrence > 0) {
      return source.draw(replication, period, occurrence);
    }
    int at = route.index() * layout.periods() + period - 1;
    if (Double.isNaN(firstSetups[at])) {
      firstSetups[at] = source.draw(replication, period);
    }
    return firstSetups[at];
  }
}

package dev.lotwise.stochastic.internal.safety;

import dev.lotwise.model.ServiceTarget.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One product's stock along the sampled paths, and the service that it gave. */
final class Shelf {
  /** A lot's work in one period. The cycle is null unless the lot ends. */
  record Output(double start, double end, double units, @Nullable Cycle opens) {}

  final Product product;

  /** The opening stock's, then each lot's. */
  final List<Cycle> cycles = new ArrayList<>();

  // By period of the window, summed over the paths.
  final double[] demand;
  final double[] shortage;
  final int[] failures;

  private final LineWindow window;
  private final boolean closed;
  private final boolean losesSales;
  private final double noise;
  private final List<Output> outputs = new ArrayList<>();
  private double net;
  private double onOrder;
  private Cycle cycle;

  /** The sales that the cycle has lost, and the need below which a level changes nothing. */
  private double lost;

  private double floor;

  // In the current period.
  private int at;
  private double periodNeed;
  private boolean failed;
  private boolean failedBefore;

  Shelf(LineWindow window, Product product) {
    this.window = window;
    this.product = product;
    closed = window.sample.holdsOutputBack();
    losesSales = product.losesSales();
    noise = 1e-9 * product.meanDemand(window.first, window.end);
    demand = new double[window.periods()];
    shortage = new double[window.periods()];
    failures = new int[window.periods()];
    cycle = new Cycle(true, 0, window.periods());
    cycles.add(cycle);
  }

  void reset(double netStock, double position) {
    net = netStock;
    onOrder = position - netStock;
    enter(cycles.get(0));
  }

  /** Returns the quantity that raises the position to a level. */
  double release(Cycle opened, double level) {
    opened.before = net + onOrder;
    double quantity = level - opened.before > noise ? level - opened.before : 0;
    opened.after = opened.before + quantity;
    onOrder += quantity;
    return quantity;
  }

  void expect(Output output) {
    outputs.add(output);
  }

  /** Meets a period's demand from stock and the expected outputs, and returns the stock's cost. */
  double serve(int period, int path) {
    at = period - window.first;
    failed = false;
    failedBefore = false;
    double shortBefore = shortage[at];
    double wanted = product.paths.demand(period, path);
    int orders = product.paths.orders();
    int done = 0;
    if (orders > 0 && !outputs.isEmpty()) {
      int first = product.paths.firstOrder(period, path);
      for (int order = 0; order < orders; order++) {
        double time = window.span(period) * product.paths.moment(first + order);
        done = receive(done, time);
        take(wanted / orders, running(done, time));
      }
      receive(done, Double.POSITIVE_INFINITY);
    } else {
      receive(done, Double.POSITIVE_INFINITY);
      take(wanted, 0);
    }
    outputs.clear();
    close();
    double unmet = losesSales ? shortage[at] - shortBefore : Math.max(0, -net);
    return Math.max(0, net) * product.item.holdingCost().at(period)
        + unmet * product.item.shortage().cost().at(period);
  }

  /** Takes in the outputs that are complete by a time, and returns how many now are. */
  private int receive(int done, double time) {
    int next = done;
    for (; next < outputs.size(); next++) {
      Output output = outputs.get(next);
      Cycle opens = output.opens();
      if (output.end() > time || (closed && opens == null && Double.isFinite(time))) {
        break;
      }
      net += output.units();
      onOrder -= output.units();
      if (opens != null) {
        notePeriodNeed();
        enter(opens);
      }
    }
    return next;
  }

  /** What orders can have, at a time, of the lot that is running. */
  private double running(int done, double time) {
    if (closed || done == outputs.size() || time <= outputs.get(done).start()) {
      return 0;
    }
    Output output = outputs.get(done);
    return output.units() * (time - output.start()) / (output.end() - output.start());
  }

  private void enter(Cycle next) {
    cycle = next;
    lost = 0;
    floor = next.before;
  }

  private void take(double size, double running) {
    double left = net + running - size;
    double lacking = left < -noise ? Math.min(size, -left) : 0;
    double need = cycle.after - left + lost;
    if (!cycle.settled && size > 0 && need > floor + noise) {
      if (product.unfilled < 1) {
        cycle.orders.addOrder(need, Math.min(size, need - floor));
      }
      if (losesSales) {
        floor = need;
        periodNeed = need;
      }
    }
    net -= size;
    if (losesSales && lacking > 0) {
      net += lacking;
      lost += lacking;
      fail();
    }
    demand[at] += size;
    shortage[at] += lacking;
    cycle.demand += size;
    cycle.shortage += lacking;
  }

  /** A backlog counts against alpha only if it is still there now. */
  private void close() {
    if (!losesSales) {
      periodNeed = cycle.after - net > floor + noise ? cycle.after - net : 0;
      if (net < -noise) {
        fail();
      }
    }
    notePeriodNeed();
  }

  private void fail() {
    if (!failed) {
      failed = true;
      failures[at]++;
      cycle.failures[at]++;
    }
  }

  private void notePeriodNeed() {
    if (product.risk < 1 && !cycle.settled && !failedBefore && periodNeed > 0) {
      cycle.needed(at, periodNeed);
    }
    periodNeed = 0;
    failedBefore = failed;
  }

  /** The level of a measure over the first periods of the window. */
  double achieved(Measure measure, int periods, int paths) {
    if (measure == Measure.ALPHA) {
      return 1 - (double) Arrays.stream(failures, 0, periods).max().orElse(0) / paths;
    }
    double wanted = Arrays.stream(demand, 0, periods).sum();
    return wanted > 0 ? 1 - Arrays.stream(shortage, 0, periods).sum() / wanted : 1;
  }
}

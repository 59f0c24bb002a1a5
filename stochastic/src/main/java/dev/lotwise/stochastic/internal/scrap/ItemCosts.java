package dev.lotwise.stochastic.internal.scrap;

import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Yield;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.stochastic.internal.scrap.Requirement.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * The exact expected cost and service of one item's lots, over its demand and its good output. Lots
 * are given as a number of grains for each of the window's sources. One for each search.
 */
final class ItemCosts {
  final ItemWindow window;
  final List<Source> sources;

  /** One unit where there is scrap, and otherwise a fine enough part of one. */
  final double grain;

  /** The demand of an average period, or 1 if that is less. */
  final double rate;

  private final Yield[] yields;
  private final List<Map<Figure, Expectation>> expectations = new ArrayList<>();

  /** By period, expected demand less expected supply without new lots. */
  private final double[] need;

  // The latest lots and what they lead to. Periods before a change are not worked out again.
  private final long[] lots;
  private final GoodUnits[] good;
  private final double[] meanGood;
  private final double[] backlog;
  private long work;

  /** Takes the laws of cumulative demand, and the runs that are not for the plan to choose. */
  ItemCosts(ItemWindow window, List<Law> demand, List<Runs.Run> committed) {
    this.window = window;
    sources = window.lots();
    int periods = window.periods();
    yields = sources.stream().map(this::yieldOf).toArray(Yield[]::new);
    double mean = demand.get(periods - 1).mean() / periods;
    boolean whole = mean == 0 || Arrays.stream(yields).anyMatch(Yield::isRandom);
    grain = whole ? 1 : Math.min(1, Math.scalb(1.0, Math.getExponent(mean) - 10));
    rate = Math.max(grain, mean);
    need = new double[periods];
    for (int t = 0; t < periods; t++) {
      addPeriod(t, demand, committed);
    }
    lots = new long[sources.size()];
    good = new GoodUnits[periods];
    meanGood = new double[periods];
    backlog = new double[periods];
    update(0);
  }

  private Yield yieldOf(Source source) {
    String line = Objects.requireNonNull(source.line());
    return Runs.routing(window.request().plant(), line, window.item().id()).yield();
  }

  private void addPeriod(int t, List<Law> demand, List<Runs.Run> committed) {
    GoodUnits coming = GoodUnits.NONE;
    double sure = window.base(t);
    need[t] = demand.get(t).mean() - sure;
    for (Runs.Run run : committed) {
      Yield law = run.routing.yield();
      double started = run.arrivedBy(window.period(t));
      double whole = law.isRandom() ? Math.floor(started) : 0;
      coming = coming.plus(law, (long) whole);
      sure += GoodUnits.mean(law, started) - GoodUnits.mean(law, whole);
      need[t] -= GoodUnits.mean(law, started);
    }
    Law through = demand.get(t);
    DoubleUnaryOperator before = t == 0 ? x -> Math.max(0, -x) : demand.get(t - 1)::loss;
    Map<Figure, Expectation> figures = new EnumMap<>(Figure.class);
    figures.put(Figure.BACKLOG, expectation(through::loss, sure, coming));
    figures.put(
        Figure.UNSERVED, expectation(x -> through.loss(x) - before.applyAsDouble(x), sure, coming));
    figures.put(Figure.RISK, expectation(x -> rate * through.tail(x + 1e-9 * rate), sure, coming));
    expectations.add(figures);
  }

  /** Of a function of supply, which is a sure part, committed output and new output. */
  private Expectation expectation(DoubleUnaryOperator function, double sure, GoodUnits coming) {
    return new Expectation(
        grains -> {
          double supply = sure + (double) coming.first + (double) grains * grain;
          double sum = 0;
          for (int k = 0; k < coming.mass.length; k++) {
            sum += coming.mass[k] * function.applyAsDouble(supply + k);
          }
          return sum;
        });
  }

  /** Moves to some lots, and returns their setup, production, holding and backlog costs. */
  double cost(long[] grains) {
    int changed = Arrays.mismatch(lots, grains);
    if (changed >= 0) {
      System.arraycopy(grains, 0, lots, 0, lots.length);
      update(sources.get(changed).delivery());
    }
    double cost = 0;
    for (int s = 0; s < lots.length; s++) {
      Source source = sources.get(s);
      cost += lots[s] > 0 ? source.setupCost() + source.unitCost() * quantity(lots[s]) : 0;
    }
    for (int t = 0; t < backlog.length; t++) {
      double stock = Math.max(0, meanGood[t] - need[t] + backlog[t]);
      cost += window.holdingCost(t) * stock + window.shortageCost(t) * backlog[t];
    }
    return cost;
  }

  private void update(int from) {
    GoodUnits sum = from == 0 ? GoodUnits.NONE : good[from - 1];
    double mean = from == 0 ? 0 : meanGood[from - 1];
    int s = 0;
    for (int t = from; t < good.length; t++) {
      for (; s < lots.length && sources.get(s).delivery() <= t; s++) {
        if (lots[s] > 0 && sources.get(s).delivery() == t) {
          int before = sum.mass.length;
          sum = sum.plus(yields[s], lots[s]);
          mean += GoodUnits.mean(yields[s], quantity(lots[s]));
          work += GoodUnits.isInterrupted(yields[s]) ? 4L * before : (long) before * before / 8;
        }
      }
      good[t] = sum;
      meanGood[t] = mean;
      backlog[t] = expected(Figure.BACKLOG, t);
      work += 50 + sum.mass.length;
    }
  }

  private double expected(Figure figure, int t) {
    return Objects.requireNonNull(expectations.get(t).get(figure)).over(good[t]);
  }

  /**
   * The sum of a figure over some periods, under the lots that were last given to {@link #cost}.
   */
  double sum(Figure figure, int from, int to) {
    double sum = 0;
    for (int t = from; t <= to; t++) {
      sum +=
          switch (figure) {
            case BACKLOG -> backlog[t];
            case UNCOVERED -> need[t] - meanGood[t];
            case UNSERVED, RISK -> expected(figure, t);
          };
    }
    return sum;
  }

  /** Roughly the arithmetic done so far. */
  long work() {
    return work;
  }

  double quantity(long grains) {
    return (double) grains * grain;
  }

  /** The most grains worth starting from a source: all the need, even at a poor yield. */
  long most(int source) {
    double ample = 100 + 20 * Math.max(rate * need.length, Arrays.stream(need).max().orElseThrow());
    Yield law = yields[source];
    return (long) (Math.min(ample / law.chance(), GoodUnits.longestRun(law)) / grain);
  }

  /** The grains of those among some lots that the window may choose. */
  long[] grainsOf(List<Lot> planned) {
    long[] grains = new long[lots.length];
    for (Lot lot : planned) {
      for (int s = 0; s < grains.length && lot.item().equals(window.item().id()); s++) {
        Source source = sources.get(s);
        if (lot.line().equals(source.line()) && lot.period() == window.period(source.release())) {
          grains[s] += (long) Math.ceil(lot.size().quantityAt(0) / grain - 1e-6);
        }
      }
    }
    return grains;
  }
}

package dev.lotwise.stochastic.internal.scrap;

import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Routing;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import java.util.Arrays;

/** The backward recursion of one item on one line, over whole units of net stock. */
final class YieldProgram {
  /** The chance of demand beyond what the recursion covers. */
  private static final double NEGLIGIBLE = 1e-11;

  /** Steps of one recursion: about a second's worth. */
  private static final double MOST_STEPS = 5e8;

  private static final double MOST_CELLS = 5e6;

  private final PlanRequest request;
  private final Item item;
  private final Line line;
  private final Routing routing;
  private final int first;
  private final int last;
  private final long lowest;
  private final int states;
  private final int largestLot;

  /** By period, the chance of each demand from 0 up. */
  private final double[][] demand;

  /** The lot to start, and the expected cost and backlog to come, by period and net stock. */
  static final class Policy implements Plan.WarmStart {
    private final long lowest;
    private final int[][] lots;
    private final double[][] costs;
    private final double[][] backlogs;

    private Policy(long lowest, int periods) {
      this.lowest = lowest;
      lots = new int[periods + 1][];
      costs = new double[periods + 1][];
      backlogs = new double[periods + 1][];
    }

    int lot(int period, double stock) {
      return lots[period][state(period, stock)];
    }

    double cost(int period, double stock) {
      return costs[period][state(period, stock)];
    }

    double backlog(int period, double stock) {
      return backlogs[period][state(period, stock)];
    }

    private int state(int period, double stock) {
      return (int) Math.max(0, Math.min(lots[period].length - 1, Math.round(stock) - lowest));
    }
  }

  /** Refuses a problem that is too large to be solved so many times. */
  YieldProgram(PlanRequest request, Line line, Routing routing, int solves) {
    this.request = request;
    this.line = line;
    this.routing = routing;
    item = request.plant().items().get(0);
    first = request.firstPeriod();
    last = request.plant().periods();
    Uncertain forecast = request.forecast().of(item.id());
    Law total = Laws.cumulative(forecast, first, last).get(last - first);
    double mostDemand = Math.ceil(total.quantile(1 - NEGLIGIBLE));
    double opening = request.state().netStockOf(item.id());
    double need = Math.max(0, mostDemand - opening);
    double fits = 0;
    double receipts = 0;
    double outcomes = 0;
    for (int period = first; period <= last; period++) {
      fits = Math.max(fits, fitting(period));
      receipts += receipts(period);
      outcomes += Laws.of(forecast, period).quantile(1 - NEGLIGIBLE);
    }
    double lot = Math.min(fits, enough(need));
    double low = Math.min(0, opening - mostDemand);
    double count = Math.max(0, opening + need) + receipts + lot - low + 1;
    int periods = last - first + 1;
    if (count * (lot * periods + outcomes) > MOST_STEPS * Math.min(1, 10.0 / solves)
        || count * periods > MOST_CELLS) {
      throw new IllegalArgumentException(
          ("The study is too large for dynamic-programming with random yield: %s stock levels, %s"
                  + " lot sizes and %s periods. Count in larger units, or use loss-function.")
              .formatted(Math.round(count), Math.round(lot), periods));
    }
    lowest = (long) low;
    states = (int) count;
    largestLot = (int) lot;
    demand = new double[last + 1][];
    for (int period = first; period <= last; period++) {
      Law law = Laws.of(forecast, period);
      demand[period] = new double[(int) Math.round(law.quantile(1 - NEGLIGIBLE)) + 1];
      Arrays.setAll(demand[period], units -> law.tail(units - 0.5) - law.tail(units + 0.5));
    }
  }

  /** A lot that covers a need as surely as any larger one. */
  private double enough(double need) {
    double p = routing.yield().chance();
    if (need == 0 || GoodUnits.isInterrupted(routing.yield())) {
      return Math.min(need, GoodUnits.longestRun(routing.yield()));
    }
    return Math.ceil((need + 7 * Math.sqrt(need * (1 - p)) + 20 * (1 - p)) / p) + 5;
  }

  /** The largest lot that a period has time for. */
  private double fitting(int period) {
    double time = line.maxTime(period) - routing.setupTime().mean().at(period);
    double pace = routing.unitTime().at(period);
    return time < 0 ? 0 : pace == 0 ? Double.POSITIVE_INFINITY : Math.floor(time / pace + 1e-9);
  }

  /** What arrives at the start of a period. Later states already count it in their stock. */
  double receipts(int period) {
    return request.state().receipts().stream()
        .filter(receipt -> Math.max(first, receipt.period()) == period)
        .mapToDouble(State.Receipt::quantity)
        .sum();
  }

  /** The policy of least expected cost, if each unit of backlog costs a price on top. */
  Policy solve(double price) {
    Policy policy = new Policy(lowest, last);
    double[] cost = new double[states];
    double[] backlog = new double[states];
    for (int period = last; period >= first; period--) {
      double[] costAfter = new double[states];
      double[] backlogAfter = new double[states];
      meetDemand(period, cost, backlog, costAfter, backlogAfter);
      cost = costAfter.clone();
      backlog = backlogAfter.clone();
      policy.costs[period] = cost;
      policy.backlogs[period] = backlog;
      policy.lots[period] = new int[states];
      chooseLots(period, price, costAfter, backlogAfter, policy);
    }
    return policy;
  }

  /** Fills in what is to come from each stock after production. */
  private void meetDemand(
      int period, double[] nextCost, double[] nextBacklog, double[] cost, double[] backlog) {
    double holding = item.holdingCost().at(period);
    double shortage = item.shortage().cost().at(period);
    long arriving = Math.round(receipts(period + 1));
    boolean lost = item.shortage().isLost();
    for (int units = 0; units < demand[period].length; units++) {
      double chance = demand[period][units];
      for (int state = 0; state < states && chance > 0; state++) {
        long net = lowest + state - units;
        long kept = (lost ? Math.max(0, net) : net) + arriving;
        int next = (int) Math.max(0, Math.min(states - 1, kept - lowest));
        double owed = (double) Math.max(0, -net);
        cost[state] +=
            chance * ((net > 0 ? holding * (double) net : shortage * owed) + nextCost[next]);
        backlog[state] += chance * (owed + nextBacklog[next]);
      }
    }
  }

  /**
   * Conditions on a lot's first unit. With H(q, x) what is to come from a lot of q at stock x, H(q,
   * x) = p·H(q − 1, x + 1) + (1 − p)·H(r, x), where r is q − 1, or 0 under interruption.
   */
  private void chooseLots(
      int period, double price, double[] idleCost, double[] idleBacklog, Policy policy) {
    double p = routing.yield().chance();
    double[] cost = idleCost.clone();
    double[] backlog = idleBacklog.clone();
    boolean interrupted = GoodUnits.isInterrupted(routing.yield());
    double[] costIfBad = interrupted ? idleCost : cost;
    double[] backlogIfBad = interrupted ? idleBacklog : backlog;
    double[] bestCost = policy.costs[period];
    double[] bestBacklog = policy.backlogs[period];
    int largest = (int) Math.min(largestLot, fitting(period));
    for (int lot = 1; lot <= largest; lot++) {
      double making = makingCost(period, lot);
      for (int state = 0; state + lot < states; state++) {
        cost[state] = p * cost[state + 1] + (1 - p) * costIfBad[state];
        backlog[state] = p * backlog[state + 1] + (1 - p) * backlogIfBad[state];
        double best = bestCost[state] + price * bestBacklog[state];
        if (making + cost[state] + price * backlog[state] < best - 1e-12 * best - 1e-12) {
          bestCost[state] = making + cost[state];
          bestBacklog[state] = backlog[state];
          policy.lots[period][state] = lot;
        }
      }
    }
  }

  private double makingCost(int period, int lot) {
    double time = routing.setupTime().mean().at(period) + lot * routing.unitTime().at(period);
    return routing.setupCost().at(period)
        + lot * routing.unitCost().at(period)
        + Math.max(0, time - line.capacity().at(period)) * line.overtime().cost().at(period);
  }
}

package dev.lotwise.experiments;

import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The rules of a period as plain bookkeeping, with no event list and none of the simulator's code.
 */
final class Ledger {
  /** Units that are due in, or were demanded in, a period. */
  private static final class Parcel {
    final int period;
    double units;

    Parcel(int period, double units) {
      this.period = period;
      this.units = units;
    }
  }

  private static final class Work {
    Routing routing;
    double setup;
    double units;
    boolean paid;
    boolean delivered;
  }

  /** One item's stock and what has become of its demand. */
  static final class Account {
    final Set<Integer> cycleStarts = new TreeSet<>(Set.of(1));
    final Set<Integer> shortPeriods = new TreeSet<>();
    final double[] servedAfter = new double[RandomStudies.PERIODS];
    double cost;
    double demand;
    double backlogs;
    double waited;
    private final List<Parcel> arrivals = new ArrayList<>();
    private final Deque<Parcel> orders = new ArrayDeque<>();
    private double stock;
    private double position;
  }

  final Map<String, Account> accounts = new HashMap<>();
  double overtimeCost;
  private final Map<String, Deque<Work>> queues = new HashMap<>();
  private final Plant plant;
  private final Scenario scenario;

  Ledger(Study study, List<Lot> lots, Scenario scenario) {
    this.plant = study.plant();
    this.scenario = scenario;
    open(study.opening());
    for (int next = 1; next <= plant.periods(); next++) {
      int period = next;
      lots.stream().filter(lot -> lot.period() == period).forEach(this::release);
      plant.lines().forEach(line -> work(line, period));
      plant.items().forEach(item -> serve(item, period));
    }
  }

  private void open(State opening) {
    plant.lines().forEach(line -> queues.put(line.id(), new ArrayDeque<>()));
    opening
        .netStock()
        .forEach(
            (item, net) -> {
              Account account = new Account();
              account.position = net;
              account.stock = Math.max(0, net);
              account.orders.add(new Parcel(0, Math.max(0, -net)));
              accounts.put(item, account);
            });
    for (State.Receipt receipt : opening.receipts()) {
      Account account = accounts.get(receipt.item());
      account.arrivals.add(new Parcel(receipt.period(), receipt.quantity()));
      account.position += receipt.quantity();
      account.cycleStarts.add(receipt.period());
    }
  }

  private void release(Lot lot) {
    Account account = accounts.get(lot.item());
    Work work = new Work();
    work.units = lot.size().quantityAt(account.position);
    work.routing =
        plant.lines().stream()
            .filter(line -> line.id().equals(lot.line()))
            .findFirst()
            .flatMap(line -> line.routing(lot.item()))
            .orElseThrow();
    work.setup =
        scenario.setupTimes().stream()
            .filter(times -> times.line().equals(lot.line()) && times.item().equals(lot.item()))
            .findFirst()
            .orElseThrow()
            .times()
            .get(lot.period() - 1);
    if (work.units > 1e-9) {
      account.position += work.units;
      queues.get(lot.line()).add(work);
    }
  }

  private void work(Line line, int period) {
    Deque<Work> queue = queues.get(line.id());
    double used = 0;
    while (!queue.isEmpty() && used < line.maxTime(period) - 1e-9) {
      Work work = queue.element();
      Routing routing = work.routing;
      Account account = accounts.get(routing.item());
      account.cost += work.paid ? 0 : routing.setupCost().at(period);
      work.paid = true;
      double setup = Math.min(work.setup, line.maxTime(period) - used);
      work.setup -= setup;
      used += setup;
      double made =
          Math.min(work.units, (line.maxTime(period) - used) / routing.unitTime().at(period));
      if (work.setup == 0) {
        used += made * routing.unitTime().at(period);
        account.cost += made * routing.unitCost().at(period);
        account.arrivals.add(new Parcel(period + routing.leadTime(), made));
        if (!work.delivered && period + routing.leadTime() <= plant.periods()) {
          account.cycleStarts.add(period + routing.leadTime());
        }
        work.delivered = true;
        work.units -= made;
      }
      queue.removeIf(queued -> queued.units == 0);
    }
    overtimeCost +=
        Math.max(0, used - line.capacity().at(period)) * line.overtime().cost().at(period);
  }

  private void serve(Item item, int period) {
    Account account = accounts.get(item.id());
    account.stock +=
        account.arrivals.stream()
            .filter(parcel -> parcel.period == period)
            .mapToDouble(parcel -> parcel.units)
            .sum();
    double demand = scenario.demand().get(item.id()).get(period - 1);
    account.demand += demand;
    account.position -= demand;
    account.orders.add(new Parcel(period, demand));
    double unmet = 0;
    for (Parcel order : account.orders) {
      double served = Math.min(order.units, account.stock);
      order.units -= served;
      account.stock -= served;
      unmet += order.units;
      if (order.period > 0) {
        account.servedAfter[period - order.period] += served;
        account.waited += order.units;
      }
    }
    account.cost +=
        item.holdingCost().at(period) * account.stock + item.shortage().cost().at(period) * unmet;
    account.backlogs += unmet;
    if (unmet > 1e-9) {
      account.shortPeriods.add(period);
    }
    if (item.shortage().isLost()) {
      account.orders.clear();
      account.position += unmet;
    }
  }
}

package dev.lotwise.lotsizing.internal.shop;

import dev.lotwise.lotsizing.internal.plan.LineReplay;
import dev.lotwise.lotsizing.internal.plan.LostSales;
import dev.lotwise.lotsizing.internal.plan.MeanReplay;
import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.lotsizing.internal.problem.SupplyPath;
import dev.lotwise.model.Actions;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Routing;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** What a draft costs, recomputed from its lots. It does not judge whether they are feasible. */
public final class Costing {
  private final Shop shop;
  private final Draft draft;
  private final List<Lot> lots;
  private final Actions actions;
  private final MeanReplay replay;

  public Costing(Shop shop, Draft draft) {
    this.shop = shop;
    this.draft = draft;
    lots = Stream.concat(shop.request().frozen().stream(), draft.lots().stream()).toList();
    actions = shop.request().frozenActions().then(draft.actions());
    replay = shop.window().replay(lots, actions);
  }

  /** What searches minimise: the cost with closing values, and with any softened requirement. */
  public double objective() {
    double objective = replay.lineCost() + extraOvertime();
    for (ShopItem item : shop.items()) {
      SupplyPath path = path(item);
      objective += lossCost(item) + path.total(item.stock().cost());
      for (Allowance allowance : item.stock().allowances()) {
        objective += allowance.isSoft() ? allowance.price() * allowance.excess(path) : 0;
      }
    }
    return objective;
  }

  /** The cost as the method reports it. */
  double cost() {
    double cost = replay.lineCost() + extraOvertime();
    for (int i = 0; i < shop.items().size(); i++) {
      ShopItem item = shop.items().get(i);
      Stock stock = shop.stocks().get(i);
      cost +=
          shop.treatment().costsAtMeans() || LostSales.areCertain(item.window(), stock)
              ? replay.stockCost(item.id())
              : lossCost(item) + path(item).total(stock.cost());
    }
    return cost;
  }

  /** An item's supply, with written-off demand as part of it. */
  public SupplyPath path(ShopItem item) {
    double[] supply = replay.supply(item.id(), item.periods());
    double[] committed = shop.window().committed().supply(item.id(), item.periods());
    for (int t = 0; t < supply.length; t++) {
      int period = item.window().period(t);
      // The window's base also holds the demand that is lost before any new lot can arrive.
      supply[t] +=
          item.window().base(t)
              - committed[t]
              + losses(item)
                  .filter(loss -> loss.period() <= period)
                  .mapToDouble(Actions.Trade::quantity)
                  .sum();
    }
    return SupplyPath.of(supply);
  }

  private Stream<Actions.Trade> losses(ShopItem item) {
    return draft.losses().stream().filter(loss -> loss.item().equals(item.id()));
  }

  private double lossCost(ShopItem item) {
    return losses(item)
        .mapToDouble(loss -> loss.quantity() * item.item().shortage().cost().at(loss.period()))
        .sum();
  }

  /** The expected or the worst overtime, as the method sees it, beyond that at mean times. */
  private double extraOvertime() {
    double cost = 0;
    for (ShopLine line : shop.lines()) {
      for (int period = shop.first(); period <= shop.last(); period++) {
        double price = line.line().overtime().cost().at(period);
        cost += price > 0 ? price * extraOvertime(line, period) : 0;
      }
    }
    return cost;
  }

  private double extraOvertime(ShopLine line, int period) {
    LineReplay.Shift shift = replay.line(line.id()).shift(period);
    List<Routing> setups = shift.setups().stream().skip(line.firm(period).setups().size()).toList();
    double capacity = line.line().capacity().at(period);
    if (Double.isInfinite(capacity)
        || setups.stream().noneMatch(setup -> setup.setupTime().isRandom(period))) {
      return 0;
    }
    BitSet all = new BitSet();
    all.set(0, setups.size());
    SetupTimes.Total total = shop.setupTimes(line, period, setups).total(all);
    double overrun = total.overrun().at(capacity - shift.busy() + total.mean());
    return Math.max(0, overrun - Math.max(0, shift.end() - capacity));
  }

  /** The frozen lots, then the draft's. */
  List<Lot> lots() {
    return lots;
  }

  Actions actions() {
    return actions;
  }
}

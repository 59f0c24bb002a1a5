package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item over the periods that a window's lots can serve. Its periods count from 0, and supply
 * and demand are totals from the start of the window.
 */
public final class ItemWindow {
  /** How many times dearer than any remedy a shortfall is, where it has no price of its own. */
  private static final double STEEPNESS = 100;

  private final PlanRequest request;
  private final Item item;
  private final Uncertain demand;
  private final List<Source> lots;
  private final double[] base;
  private final double[] meanDemand;

  /**
   * Describes an item.
   *
   * @param lots the lots that may be chosen, in order of delivery
   * @param base the supply in each period without them
   */
  ItemWindow(PlanRequest request, Item item, List<Source> lots, double[] base) {
    this.request = request;
    this.item = item;
    this.lots = lots;
    this.base = base;
    demand = request.forecast().of(item.id());
    meanDemand = new double[base.length];
    for (int t = 0; t < base.length; t++) {
      meanDemand[t] = (t == 0 ? 0 : meanDemand[t - 1]) + demand.mean().at(period(t));
      // Demand that is lost before a new lot can arrive never has to be supplied.
      double lost = item.shortage().isLost() && t < firstDelivery() ? meanDemand[t] - base[t] : 0;
      for (int later = t + 1; lost > 0 && later < base.length; later++) {
        base[later] += lost;
      }
    }
  }

  public PlanRequest request() {
    return request;
  }

  public Item item() {
    return item;
  }

  public Uncertain demand() {
    return demand;
  }

  public List<Source> lots() {
    return lots;
  }

  public int periods() {
    return base.length;
  }

  /** The study's number for a period of the window. */
  public int period(int t) {
    return request.firstPeriod() + t;
  }

  public double base(int t) {
    return base[t];
  }

  public double meanDemand(int t) {
    return meanDemand[t];
  }

  /** The first period that a new lot can serve, or {@link #periods()} if there is none. */
  public int firstDelivery() {
    return lots.isEmpty() ? base.length : lots.get(0).delivery();
  }

  /** What the plan that is being replaced expected for the item. */
  public @Nullable Outlook previousOutlook() {
    return Handover.from(request.previous()).outlooks().get(item.id());
  }

  /** The position that the item would have with no demand and no new lot. */
  double fullSupply() {
    double receipts =
        request.state().receipts().stream()
            .filter(
                receipt ->
                    receipt.item().equals(item.id()) && receipt.period() > period(periods() - 1))
            .mapToDouble(State.Receipt::quantity)
            .sum();
    return base[periods() - 1] + receipts;
  }

  public double holdingCost(int t) {
    return item.holdingCost().at(period(t));
  }

  public double shortageCost(int t) {
    return item.shortage().cost().at(period(t));
  }

  /** A price for a unit short in a period, at which a plan makes that unit if it can. */
  public double steepPrice() {
    double rate = meanDemand[base.length - 1] / base.length;
    double remedy = 0;
    for (Source lot : lots) {
      double time = lot.unitTime() + (rate > 0 ? lot.setupTime() / rate : lot.setupTime());
      remedy =
          Math.max(
              remedy,
              lot.unitCost() + lot.setupCost() / (rate > 0 ? rate : 1) + time * dearestOvertime());
    }
    remedy += item.holdingCost().max() * base.length + item.shortage().cost().max();
    return STEEPNESS * (remedy > 0 ? remedy : 1);
  }

  private double dearestOvertime() {
    double dearest = 0;
    for (Line line : request.plant().lines()) {
      dearest = Math.max(dearest, line.overtime().cost().max());
    }
    return dearest;
  }

  /** The item's part of the problem. */
  ItemProblem problem(Stock stock, List<Source> writeOffs) {
    List<Source> sources = new ArrayList<>(lots);
    sources.addAll(writeOffs);
    sources.sort(Comparator.comparingInt(Source::delivery));
    return new ItemProblem(item.id(), sources, base, stock);
  }
}

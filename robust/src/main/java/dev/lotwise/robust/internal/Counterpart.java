package dev.lotwise.robust.internal;

import dev.lotwise.lotsizing.internal.mip.Expr;
import dev.lotwise.lotsizing.internal.mip.Mip;
import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Routing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The affinely adjustable robust counterpart of a plan with its setups fixed (Ben-Tal, Goryashko,
 * Guslitzer and Nemirovski 2004). It has the costs that quantities change: each item's worst
 * production cost, and each period's worst stock cost and worst overtime.
 */
final class Counterpart {
  /** A lot of the plan, and the rule that takes the place of its quantity. */
  record Run(Lot lot, Routing routing, Affine quantity) {}

  private final FixedSetups setups;
  private final Mip mip;
  private final Maxima maxima;
  private final List<Expr> costsAtMeans = new ArrayList<>();

  Counterpart(FixedSetups setups, Mip mip, List<Run> runs) {
    this.setups = setups;
    this.mip = mip;
    maxima = new Maxima(mip);
    for (ItemWindow item : setups.items()) {
      List<Run> own =
          runs.stream().filter(run -> run.lot().item().equals(item.item().id())).toList();
      own.forEach(this::keepMinimum);
      payProduction(item, own);
      IntStream.range(0, item.periods()).forEach(t -> payStock(item, own, t));
    }
    runs.stream()
        .filter(run -> setups.mayChange(run.lot()))
        .collect(
            Collectors.groupingBy(
                run -> List.of(run.lot().line(), run.lot().period()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(this::limitTime);
  }

  /** Production and stock costs at mean demand. */
  Expr costAtMeans() {
    return Expr.sum(costsAtMeans);
  }

  /** A lot is never negative, and still does its part of a minimum lot. */
  private void keepMinimum(Run run) {
    double least = Math.min(run.routing().sizes().minLot(), run.lot().size().quantityAt(0));
    mip.require(highest(run.lot().item(), run.quantity().times(-1)).atMost(-least));
  }

  private void payProduction(ItemWindow item, List<Run> runs) {
    Affine cost =
        Affine.sum(
            runs.stream()
                .map(run -> run.quantity().times(run.routing().unitCost().at(run.lot().period())))
                .toList());
    mip.pay(highest(item.item().id(), cost));
    costsAtMeans.add(cost.base());
  }

  private void payStock(ItemWindow item, List<Run> runs, int t) {
    List<Affine> flows = new ArrayList<>();
    flows.add(
        new Affine(
            Expr.constant(item.base(t) - item.meanDemand(t)),
            Collections.nCopies(t + 1, Expr.constant(-1))));
    runs.stream()
        .filter(run -> run.routing().leadTime() <= item.period(t) - run.lot().period())
        .forEach(run -> flows.add(run.quantity()));
    Affine net = Affine.sum(flows);
    Expr stock = highest(item.item().id(), net);
    Expr shortage = highest(item.item().id(), net.times(-1));
    mip.pay(
        maxima.positive(stock.times(item.holdingCost(t)), shortage.times(item.shortageCost(t))));
    if (BudgetTreatment.isCovered(item.item()) && t >= item.firstDelivery()) {
      mip.require(shortage.atMost(0));
    }
    costsAtMeans.add(
        maxima.positive(
            net.base().times(item.holdingCost(t)), net.base().times(-item.shortageCost(t))));
  }

  /** Items stray independently, so the largest runs of all may meet the worst times. */
  private void limitTime(List<Run> shift) {
    Line line = setups.line(shift.get(0).lot().line());
    int period = shift.get(0).lot().period();
    if (Double.isInfinite(line.capacity().at(period))) {
      return;
    }
    List<Routing> changeovers = setups.changeovers(line, period);
    SetupTimes setupTimes = setups.times(line.withMakes(changeovers), period);
    SetupTimes runTimes = setups.times(line, period);
    List<Expr> times = new ArrayList<>();
    List<Expr> delays = new ArrayList<>();
    for (int slot = 0; slot < changeovers.size(); slot++) {
      times.add(Expr.constant(setupTimes.mean(slot)));
      delays.add(Expr.constant(setupTimes.deviation(slot)));
    }
    for (int slot = 0; slot < line.makes().size(); slot++) {
      Routing routing = line.makes().get(slot);
      Stream<Run> own = shift.stream().filter(run -> run.lot().item().equals(routing.item()));
      Expr most = highest(routing.item(), Affine.sum(own.map(Run::quantity).toList()));
      times.add(most.times(routing.unitTime().at(period)));
      delays.add(most.times(runTimes.runDeviation(slot)));
    }
    double budget = Math.max(setupTimes.budget(), runTimes.budget());
    Expr load = Expr.sum(times).plus(maxima.budgeted(delays, budget));
    mip.require(load.atMost(line.maxTime(period)));
    mip.pay(
        maxima
            .positive(load.plus(-line.capacity().at(period)))
            .times(line.overtime().cost().at(period)));
  }

  private Expr highest(String item, Affine quantity) {
    return quantity.highest(setups.demands(item), maxima);
  }
}

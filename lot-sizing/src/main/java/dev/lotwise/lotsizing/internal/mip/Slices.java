package dev.lotwise.lotsizing.internal.mip;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.curve.Points;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * The facility-location formulation (Krarup and Bilde 1977), for any piecewise-linear curves. The
 * kinks cut the item's cumulative supply into slices, and each slice is made by some source or not
 * at all. A slice costs the slopes of all the periods from its delivery on.
 */
final class Slices implements Region {
  private final Mip mip;
  private final LotVariables lots;
  private final ItemProblem item;
  private final List<List<Expr>> made = new ArrayList<>();

  Slices(Mip mip, LotVariables lots) {
    this.mip = mip;
    this.lots = lots;
    item = lots.item();
    item.sources().forEach(source -> made.add(new ArrayList<>()));
    Points edges = new Points();
    for (int period = 0; period < item.periods(); period++) {
      mip.pay(Expr.constant(curve(period).at(item.base(period))));
      edges.add(item.leastLevel(CycleCurves.OPENING, period));
      for (double kink : curve(period).knots()) {
        edges.add(kink - item.base(period));
      }
    }
    double from = 0;
    for (double to : edges.sorted()) {
      if (to > from + 1e-10) {
        assign(from, to);
        from = to;
      }
    }
    for (int s = 0; s < made.size(); s++) {
      mip.require(lots.quantities().get(s).equalTo(Expr.sum(made.get(s))));
    }
  }

  /** A slice comes from sources that are set up, and in time if a floor needs it. */
  private void assign(double from, double to) {
    double middle = (from + to) / 2;
    double[] slopeFrom = new double[item.periods() + 1];
    int due = item.periods();
    for (int period = item.periods() - 1; period >= 0; period--) {
      slopeFrom[period] = slopeFrom[period + 1] + curve(period).slope(item.base(period) + middle);
      due = item.leastLevel(CycleCurves.OPENING, period) > middle ? period : due;
    }
    boolean needed = due < item.periods();
    List<Expr> shares = new ArrayList<>();
    for (int s = 0; s < made.size(); s++) {
      Source source = item.sources().get(s);
      if (needed
          ? source.delivery() <= due
          : slopeFrom[source.delivery()] + source.unitCost() < 0) {
        Expr share = mip.share();
        mip.require(share.atMost(lots.setups().get(s)));
        mip.pay(share.times((to - from) * slopeFrom[source.delivery()]));
        made.get(s).add(share.times(to - from));
        shares.add(share);
      }
    }
    mip.require(needed ? Expr.sum(shares).equalTo(Expr.constant(1)) : Expr.sum(shares).atMost(1));
  }

  private Curve curve(int period) {
    return item.stock().cost().in(CycleCurves.OPENING, period);
  }

  @Override
  public boolean tighten(double[] values, double tolerance) {
    return false;
  }
}

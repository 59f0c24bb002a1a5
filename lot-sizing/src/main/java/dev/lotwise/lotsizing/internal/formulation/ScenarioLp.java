package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.mip.Expr;
import dev.lotwise.lotsizing.internal.mip.Mip;
import dev.lotwise.lotsizing.internal.mip.ParametricLp;
import dev.lotwise.lotsizing.internal.problem.Realisation;
import dev.lotwise.lotsizing.internal.shop.Shop;
import java.util.List;

/** One scenario's second stage on its own, for any sequence. */
final class ScenarioLp implements AutoCloseable {

  private final SecondStage stage;
  private final ParametricLp lp;

  ScenarioLp(Shop shop, Realisation scenario, List<Shift> shifts) {

    Mip mip = new Mip();
    List<Expr> links =
        Expr.list(
            shifts.stream().mapToInt(shift -> shift.line.nothing() + 1).sum(), link -> mip.share());
    stage = new SecondStage(mip, shop, scenario, shifts, links, Expr.ZERO);
    mip.pay(stage.cost);
    lp = new ParametricLp(mip, links);
  }

  ParametricLp.Result solve(double[] links) {
    return lp.solve(links);
  }

  double closingValue() {
    return stage.closingValue(lp.values());
  }

  double[] quantities() {
    double[] values = lp.values();
    return stage.quantities.stream().mapToDouble(quantity -> quantity.value(values)).toArray();
  }

  @Override
  public void close() {
    lp.close();
  }
}

package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.plan.ItemWindow;
import dev.lotwise.lotsizing.internal.plan.Treatment;
import dev.lotwise.lotsizing.internal.problem.BudgetedSetups;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.model.Line;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Series;
import java.util.List;

/**
 * A shop as the first stage of a two-stage model sees it. Its limits hold at mean times, and it
 * leaves overtime, and a share of the stock costs, for the scenarios to price.
 */
record FirstStageView(Treatment treatment, double stockShare) implements Treatment {
  private record Scaled(Curve curve, double factor) implements Curve {
    @Override
    public double at(double x) {
      return factor * curve.at(x);
    }

    @Override
    public double slope(double x) {
      return factor * curve.slope(x);
    }

    @Override
    public double[] knots() {
      return curve.knots();
    }

    @Override
    public boolean isPolyline() {
      return curve.isPolyline();
    }
  }

  static Shop of(Shop shop, double stockShare) {
    PlanRequest request = shop.request();
    List<Line> lines =
        request.plant().lines().stream()
            .map(
                line ->
                    new Line(
                        line.id(),
                        line.capacity(),
                        new Overtime(Series.ZERO, line.overtime().max()),
                        line.makes(),
                        line.setups(),
                        line.operation()))
            .toList();
    return new Shop(
        request.with(request.plant().withLines(lines), request.forecast()),
        new FirstStageView(shop.treatment(), stockShare));
  }

  @Override
  public Stock stock(ItemWindow item) {
    Stock stock = treatment.stock(item);
    return stockShare == 1
        ? stock
        : stock.withCost((start, t) -> new Scaled(stock.cost().in(start, t), stockShare));
  }

  @Override
  public SetupTimes setupTimes(Line line, int period, long seed) {
    return BudgetedSetups.atMeans(line, period);
  }

  @Override
  public boolean writesOff(ItemWindow item) {
    return treatment.writesOff(item);
  }
}

package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.mip.Expr;
import dev.lotwise.lotsizing.internal.problem.Realisation;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.model.Lot;
import java.util.Arrays;
import java.util.List;

/** A first stage that is a sequence: a floor with values for its variables. */
public final class Sequence {
  private final Shop shop;
  private final Floor floor;
  private final double[] values;

  /** The floor's own quantities are dropped, since each scenario has its own. */
  Sequence(Shop shop, Floor floor, double[] solution) {
    this.shop = shop;
    this.floor = floor;
    values = solution.clone();
    floor.shifts().stream()
        .flatMap(shift -> shift.quantities.stream())
        .filter(quantity -> !quantity.isZero())
        .forEach(quantity -> quantity.assign(values, 0));
  }

  /** Its setups, and the unfinished and frozen work. */
  double cost() {
    return shop.firmCost() + floor.cost.value(values);
  }

  double[] links(Realisation scenario) {
    return SecondStage.links(floor.shifts(), scenario).stream()
        .mapToDouble(link -> link.value(values))
        .map(value -> Math.abs(value) < 1e-7 ? 0 : value)
        .toArray();
  }

  /** Its total cost in each of some scenarios, with the best quantities for each. */
  public double[] costs(List<Realisation> scenarios) {
    return scenarios.stream()
        .mapToDouble(
            scenario -> {
              try (ScenarioLp lp = new ScenarioLp(shop, scenario, floor.shifts())) {
                return cost() + lp.solve(links(scenario)).cost() + lp.closingValue();
              }
            })
        .toArray();
  }

  /** Its lots, each with the mean of its quantities over some scenarios. */
  public List<Lot> meanLots(List<Realisation> scenarios) {
    double[] means = new double[links(scenarios.get(0)).length];
    for (Realisation scenario : scenarios) {
      try (ScenarioLp lp = new ScenarioLp(shop, scenario, floor.shifts())) {
        lp.solve(links(scenario));
        double[] quantities = lp.quantities();
        Arrays.setAll(means, link -> means[link] + scenario.probability() * quantities[link]);
      }
    }
    double[] filled = values.clone();
    int link = 0;
    for (Shift shift : floor.shifts()) {
      for (Expr quantity : shift.quantities) {
        if (!quantity.isZero()) {
          quantity.assign(filled, means[link]);
        }
        link++;
      }
      link++;
    }
    return floor.lots(filled);
  }
}

package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.mip.Expr;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.shop.Reformulation;
import dev.lotwise.lotsizing.internal.shop.ShopItem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What must have been supplied of an item by each period, on its own or built into parents (Clark
 * and Scarf 1960), net of the stock that there is.
 */
final class Echelon {
  final ItemModel item;
  private final double[] required;

  /** By period, its parents' supply from outside the lines, in units of the item. */
  private final List<Expr> inParents;

  /** The echelons that are known are those of its parents, at least. */
  Echelon(ItemModel item, Function<String, Echelon> known) {
    this.item = item;
    Model model = item.model;
    ItemProblem problem = model.bounds.problem(item.item.id());
    required = new double[problem.periods()];
    inParents = new ArrayList<>(Collections.nCopies(required.length, Expr.ZERO));
    for (int t = 0; t < required.length; t++) {
      double floor = problem.stock().floors().in(CycleCurves.OPENING, t);
      required[t] =
          (model.uses(Reformulation.NETTING)
                  ? floor
                  : Math.min(floor, item.item.window().meanDemand(t)))
              - problem.base(t);
    }
    for (ShopItem parent : model.shop.items()) {
      Double units = parent.item().components().get(item.item.id());
      if (units != null) {
        inherit(known.apply(parent.id()), units);
      }
    }
    double step = model.uses(Reformulation.MIXING) && !hasOutside() ? item.step() : 0;
    for (int t = 0; t < required.length; t++) {
      double least = required[t] > 1e-9 * model.bounds.unit(item.item.id()) ? required[t] : 0;
      required[t] = Math.max(required(t - 1), step > 0 ? Rounding.up(least, step) : least);
    }
  }

  private void inherit(Echelon parent, double units) {
    int lead =
        parent.item.makers.stream().mapToInt(maker -> maker.routing().leadTime()).min().orElse(0);
    for (int t = 0; t < required.length && !parent.item.makers.isEmpty(); t++) {
      int served = (int) Math.min(parent.required.length - 1, (long) t + lead);
      required[t] += units * parent.required[served];
      for (int arrival = t == 0 ? 0 : (int) Math.min(parent.required.length, (long) t + lead);
          arrival <= served;
          arrival++) {
        inParents.set(t, inParents.get(t).plus(parent.outside(arrival).times(units)));
      }
    }
  }

  int periods() {
    return required.length;
  }

  double required(int t) {
    return t < 0 ? 0 : required[t];
  }

  /** What a period adds to the requirement. */
  double demand(int t) {
    return required(t) - required(t - 1);
  }

  /** A period's supply that needs no setup of the item. */
  Expr outside(int t) {
    return item.arriving(t, inflow -> inflow.kind() != ShopItem.Kind.LOT).plus(inParents.get(t));
  }

  boolean hasOutside() {
    return IntStream.range(0, required.length).anyMatch(t -> !outside(t).isZero());
  }

  /** The stock before a period, and the supply from outside from then to another. */
  Expr withoutLots(int from, int to) {
    return item.level(from - 1)
        .plus(-required(from - 1))
        .plus(Expr.sum(to + 1, t -> t < from ? inParents.get(t) : outside(t)));
  }
}

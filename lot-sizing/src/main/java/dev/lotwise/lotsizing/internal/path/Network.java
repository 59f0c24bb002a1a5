package dev.lotwise.lotsizing.internal.path;

import dev.lotwise.lotsizing.internal.curve.Curve;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * An item's cycles as arcs between its lots; the last node is the end of the window. Arcs are made
 * when first asked for.
 */
final class Network {
  private final ItemProblem item;
  private final double top;
  private final List<List<Arc>> arcs = new ArrayList<>();

  Network(ItemProblem item) {
    this.item = item;
    double highest = 0;
    for (int period = 0; period < item.periods(); period++) {
      double[] knots = item.stock().cost().in(CycleCurves.OPENING, period).knots();
      highest = Math.max(highest, knots[knots.length - 1] - item.base(period));
    }
    top = highest;
    for (int lot = 0; lot < end(); lot++) {
      arcs.add(arcsFrom(lot));
    }
  }

  int end() {
    return item.sources().size();
  }

  Arc arc(int from, int to) {
    return arcs.get(from).get(to - from - 1);
  }

  /** The cost of the periods before a first lot; infinite if they need one. */
  double opening(int to) {
    double cost = 0;
    for (int period = 0; period < periodOf(to); period++) {
      cost +=
          item.leastLevel(CycleCurves.OPENING, period) > 0
              ? Double.POSITIVE_INFINITY
              : item.stock().cost().in(CycleCurves.OPENING, period).at(item.base(period));
    }
    return cost;
  }

  private int periodOf(int node) {
    return node == end() ? item.periods() : item.sources().get(node).delivery();
  }

  /** A level is bought at this lot's unit cost, and spares the next lot as much. */
  private List<Arc> arcsFrom(int from) {
    Source lot = item.sources().get(from);
    int start = lot.delivery();
    Curve[] curves = new Curve[item.periods() - start];
    double[] bases = new double[curves.length];
    List<Arc> leaving = new ArrayList<>();
    double least = 0;
    double guess = from == 0 ? 0 : arc(from - 1, from).level;
    double step = top / item.periods();
    int count = 0;
    for (int to = from + 1; to <= end(); to++) {
      for (; start + count < periodOf(to); count++) {
        curves[count] = item.stock().cost().in(start, start + count);
        bases[count] = item.base(start + count);
        least = Math.max(least, item.leastLevel(start, start + count));
      }
      double unitCost = lot.unitCost() - (to == end() ? 0 : item.sources().get(to).unitCost());
      Arc arc =
          new Arc(
              List.of(new Arc.Part(curves, bases, count)),
              lot.setupCost(),
              unitCost,
              least,
              top,
              guess,
              step);
      leaving.add(arc);
      guess = arc.level;
    }
    return leaving;
  }
}

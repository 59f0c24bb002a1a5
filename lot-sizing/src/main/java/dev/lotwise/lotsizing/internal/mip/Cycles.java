package dev.lotwise.lotsizing.internal.mip;

import dev.lotwise.lotsizing.internal.decomposition.Grid;
import dev.lotwise.lotsizing.internal.problem.Allowance;
import dev.lotwise.lotsizing.internal.problem.CycleCurves;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The extended formulation with one arc for each replenishment cycle (Tunc, Kilic, Tarim and Rossi
 * 2018), for any convex curves. The arcs form a path through the periods in which lots arrive.
 */
final class Cycles implements Region {
  private final Mip mip;
  private final LotVariables lots;
  private final ItemProblem item;
  private final double topLevel;
  private final List<CycleArc> arcs = new ArrayList<>();

  Cycles(Mip mip, LotVariables lots) {
    this.mip = mip;
    this.lots = lots;
    item = lots.item();
    topLevel = Grid.topLevel(item);
    List<Integer> nodes = new ArrayList<>(List.of(CycleCurves.OPENING));
    item.sources().stream().map(Source::delivery).distinct().forEach(nodes::add);
    nodes.add(item.periods());
    List<List<CycleArc>> arriving = new ArrayList<>();
    nodes.forEach(node -> arriving.add(new ArrayList<>()));
    for (int from = 0; from < nodes.size() - 1; from++) {
      List<CycleArc> leaving = new ArrayList<>();
      for (int to = from + 1; to < nodes.size(); to++) {
        CycleArc arc = new CycleArc(mip, item, nodes.get(from), nodes.get(to), topLevel);
        leaving.add(arc);
        arriving.get(to).add(arc);
      }
      arcs.addAll(leaving);
      Expr inflow = from == 0 ? Expr.constant(1) : sum(arriving.get(from), arc -> arc.chosen);
      mip.require(sum(leaving, arc -> arc.chosen).equalTo(inflow));
      if (from > 0) {
        deliver(
            nodes.get(from),
            inflow,
            sum(leaving, arc -> arc.level).minus(sum(arriving.get(from), arc -> arc.level)));
      }
    }
    mip.pay(sum(arcs, arc -> arc.totals.get(0)));
    limitShortages();
  }

  /** A cycle starts exactly where a lot arrives, and the lots make up the rise in the level. */
  private void deliver(int period, Expr starts, Expr rise) {
    List<Expr> setups = new ArrayList<>();
    List<Expr> quantities = new ArrayList<>();
    for (int s = 0; s < item.sources().size(); s++) {
      if (item.sources().get(s).delivery() == period) {
        Expr setup = lots.setups().get(s);
        setups.add(setup);
        quantities.add(lots.quantities().get(s));
        if (item.isDecision(s)) {
          mip.require(setup.atMost(starts));
          mip.require(lots.quantities().get(s).atMost(setup.times(topLevel)));
        }
      }
    }
    mip.require(starts.atMost(Expr.sum(setups)));
    mip.require(rise.equalTo(Expr.sum(quantities)));
  }

  private void limitShortages() {
    List<Allowance> allowances = item.stock().allowances();
    for (int a = 0; a < allowances.size(); a++) {
      int place = a + 1;
      Expr excess = Expr.ZERO;
      if (allowances.get(a).isSoft()) {
        excess = mip.nonNegative();
        mip.pay(excess.times(allowances.get(a).price()));
      }
      mip.require(
          sum(arcs, arc -> arc.totals.get(place)).minus(excess).atMost(allowances.get(a).limit()));
    }
  }

  private static Expr sum(List<CycleArc> arcs, Function<CycleArc, Expr> term) {
    return Expr.sum(arcs.stream().map(term).toList());
  }

  @Override
  public boolean tighten(double[] values, double tolerance) {
    boolean added = false;
    for (CycleArc arc : arcs) {
      added |= arc.tighten(values, tolerance);
    }
    return added;
  }
}

package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.problem.Bucket;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.Solution;
import dev.lotwise.model.Plan;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prices line time, dives to whole setups, improves them locally, and refines the quantities. */
public final class Decomposition {
  private static final int NORMAL_NODES = 60;

  /** The share of the nodes that goes to the first dive's tree, on top of the local search. */
  private static final double DIVE_SHARE = 0.25;

  /** Only the start of a later window is executed, so more work gains nothing in simulation. */
  private static final double REPLAN_WORK = 0.3;

  private static final double ROOT_PRECISION = 2e-5;
  private static final int BOUND_GRID_PARTS = 4;

  /** How many times longer the local search goes on while its best plan is infeasible. */
  private static final int REPAIR_FACTOR = 4;

  private final Problem problem;
  private final Limits limits;
  private final List<double[]> grids;
  private final Relaxation relaxation;

  private Decomposition(Problem problem, Limits limits) {
    this.problem = problem;
    this.limits = limits;
    grids = problem.items().stream().map(Grid::of).toList();
    relaxation = new Relaxation(problem, grids::get);
  }

  /** Searches with a multiple of the allowed work, and proves a bound. */
  public static Outcome run(Problem problem, Limits limits, double work) {
    return new Decomposition(problem, limits).search(work, null, true);
  }

  /**
   * Searches a later window from the previous one's warm start. Nothing reads its bound, so it has
   * none.
   */
  public static Outcome rerun(Problem problem, Limits limits, Plan.@Nullable WarmStart warmStart) {
    return new Decomposition(problem, limits)
        .search(REPLAN_WORK, warmStart instanceof Memory memory ? memory : null, false);
  }

  private Outcome search(double work, @Nullable Memory memory, boolean prove) {
    Relaxation.Prices start =
        relaxation.from(
            memory == null ? new double[relaxation.layout.size()] : memory.duals(relaxation));
    if (memory != null) {
      memory.recallColumns(relaxation, start.duals());
    }
    Relaxation.Prices root =
        relaxation.solve(
            start,
            Relaxation.ALL,
            Double.POSITIVE_INFINITY,
            prove ? ROOT_PRECISION : 10 * ROOT_PRECISION);
    if (Double.isInfinite(root.bound())) {
      return new Outcome(null, Double.POSITIVE_INFINITY);
    }
    double bound = prove ? trueBound(root) : Double.NEGATIVE_INFINITY;
    if (relaxation.isOverloaded()) {
      return new Outcome(null, bound);
    }
    Tree tree = new Tree(relaxation, limits, limits.gapOr(prove ? 1e-8 : 1e-4));
    double treeBound = findSetups(tree, root, (int) Math.ceil(NORMAL_NODES * work * limits.work()));
    Candidate best = tree.best();
    if (best != null
        && problem.isPiecewiseLinear()
        && problem.buckets().stream().allMatch(Bucket::isCertain)) {
      bound = Math.max(bound, treeBound);
    }
    Solution solution =
        best == null || !best.feasible()
            ? null
            : Quantities.refine(problem, relaxation.evaluate(best), prove ? Quantities.PRECISE : 1);
    return new Outcome(
        solution, bound, solution == null ? null : new Memory(relaxation, root.duals(), solution));
  }

  /** Dives, then searches locally, and returns the bound that the dive's tree gives on the grid. */
  private double findSetups(Tree tree, Relaxation.Prices root, int nodes) {
    relaxation.rows =
        relaxation.rowCosts.fittedTo(
            relaxation.mixes().stream()
                .map(
                    mix ->
                        Collections.max(mix, Comparator.comparingDouble(Master.Share::weight))
                            .column())
                .toList());
    Neighbourhoods neighbourhoods = new Neighbourhoods(relaxation, tree);
    neighbourhoods.narrow();
    boolean whole = relaxation.blocks.stream().allMatch(block -> block.frozen == null);
    Tree.Ending ending = tree.search(root, (int) (nodes * DIVE_SHARE));
    int lastNode = relaxation.nodes() + nodes;
    boolean settled =
        whole && ending.complete() && problem.buckets().stream().allMatch(Bucket::isCertain);
    while (!settled && !limits.isOutOfTime()) {
      Candidate best = tree.best();
      int left =
          lastNode
              - relaxation.nodes()
              + (best == null || best.feasible() ? 0 : REPAIR_FACTOR * nodes);
      if (best == null
          || left <= 0
          || (best.feasible()
              && best.value() - root.bound() <= limits.gapOr(1e-5) * Math.abs(best.value()))) {
        break;
      }
      neighbourhoods.improve(
          best, root, left, Math.max(1, Math.pow((double) nodes / NORMAL_NODES, 0.3)));
    }
    return whole ? ending.bound() : Double.NEGATIVE_INFINITY;
  }

  /**
   * The Lagrangian bound for the true curves: each item is priced on a finer grid whose values are
   * lowered until their chords lie under the curves.
   */
  private double trueBound(Relaxation.Prices root) {
    double bound = root.bound();
    Scratch scratch = new Scratch();
    for (int i = 0; i < grids.size(); i++) {
      ItemProblem item = problem.items().get(i);
      if (!item.isPiecewiseLinear()) {
        CurveTables below = new CurveTables(item, Grid.finer(grids.get(i), BOUND_GRID_PARTS), true);
        bound +=
            new Block(i, below, relaxation.layout, scratch).price(root.duals()) - root.items()[i];
      }
    }
    return bound;
  }
}

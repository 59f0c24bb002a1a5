package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Column generation under the current fixings. Items are priced between the master's duals and the
 * best duals so far, which damps their swings (Wentges 1997).
 */
final class Relaxation {
  private static final double SMOOTHING = 0.6;
  private static final int MAX_ROUNDS = 400;

  /** Stands for "every item's fixings may have changed". */
  static final int ALL = -1;

  /**
   * Duals, each item's least price at them, and the Lagrangian bound that they give on the grid.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Prices(double[] duals, double[] items, double bound) {}

  final Problem problem;
  final RowLayout layout;
  final List<Block> blocks = new ArrayList<>();
  final RowCosts rowCosts;

  /** The size of a plan's cost, for tolerances. */
  final double scale;

  Row[] rows;
  private final Master master;
  private List<List<Master.Share>> mixes = List.of();
  private int nodes;

  Relaxation(Problem problem, IntFunction<double[]> grids) {
    this.problem = problem;
    layout = new RowLayout(problem);
    Scratch scratch = new Scratch();
    double cost = 0;
    double[] free = new double[layout.size()];
    for (int i = 0; i < problem.items().size(); i++) {
      Block block =
          new Block(
              i, new CurveTables(problem.items().get(i), grids.apply(i), false), layout, scratch);
      blocks.add(block);
      double alone = block.price(free);
      if (Double.isFinite(alone)) {
        block.add(block.column(), 0);
      }
      cost += Math.max(Double.isFinite(alone) ? Math.abs(alone) : 0, block.item.roughCost());
    }
    scale = cost > 0 ? cost : 1;
    rowCosts = new RowCosts(problem, layout, scale);
    rows = rowCosts.atMeans();
    master = new Master(blocks, layout.size());
  }

  /** A starting point for {@link #solve} with {@link #ALL}. */
  Prices from(double[] duals) {
    double[] allowed = new double[duals.length];
    Arrays.setAll(allowed, r -> Math.min(duals[r], rows[r].maxDual()));
    return new Prices(allowed, new double[blocks.size()], Double.NEGATIVE_INFINITY);
  }

  int nodes() {
    return nodes;
  }

  /**
   * Solves one node. The mixes are its solution unless the bound has reached the cutoff.
   *
   * @param changed the item whose fixings differ from those under which the start was priced
   * @param precision how near the bound must come to the value, as a share of the free items' cost
   */
  Prices solve(Prices start, int changed, double cutoff, double precision) {
    nodes++;
    Prices best = restart(start, changed);
    if (best.bound() >= cutoff) {
      return best;
    }
    master.start(rows, best.duals());
    double share =
        (double) blocks.stream().filter(block -> block.frozen == null).count()
            / Math.max(1, blocks.size());
    double smoothing = SMOOTHING;
    for (int round = 0; ; round++) {
      master.optimise(1e-10 * scale);
      double value = master.value();
      double slack = precision * share * scale;
      if (value - best.bound() <= slack || round == MAX_ROUNDS) {
        break;
      }
      double[] duals = new double[rows.length];
      for (int r = 0; r < duals.length; r++) {
        duals[r] = smoothing * best.duals()[r] + (1 - smoothing) * master.duals()[r];
      }
      double[] items = new double[blocks.size()];
      boolean added = priceAll(duals, items);
      Prices found = prices(duals, items);
      best = found.bound() > best.bound() ? found : best;
      if (best.bound() >= cutoff) {
        return best;
      }
      if (!added && smoothing == 0) {
        break;
      }
      smoothing = added ? SMOOTHING : 0;
    }
    mixes = master.mixes();
    mixes.forEach(mix -> mix.forEach(part -> part.column().lastUsed = nodes));
    return best;
  }

  /** Gives every item an allowed column, and bounds the node at its parent's duals. */
  private Prices restart(Prices start, int changed) {
    double[] items = start.items().clone();
    for (Block block : blocks) {
      block.filter();
      if (changed == ALL || changed == block.index || block.allowed.isEmpty()) {
        items[block.index] = block.price(start.duals());
        if (Double.isInfinite(items[block.index])) {
          return new Prices(start.duals(), items, Double.POSITIVE_INFINITY);
        }
        if (block.allowed.isEmpty() || isNew(block, start.duals(), items[block.index])) {
          block.add(block.column(), nodes);
        }
      }
    }
    return prices(start.duals(), items);
  }

  private boolean isNew(Block block, double[] duals, double price) {
    return block.frozen == null
        && price < Master.cheapest(block, duals).price(duals) - 1e-10 * scale;
  }

  /** Prices every item, and returns whether that gave the master a column worth having. */
  private boolean priceAll(double[] duals, double[] items) {
    boolean added = false;
    for (Block block : blocks) {
      items[block.index] = block.price(duals);
      if (isNew(block, duals, items[block.index])) {
        Column column = block.column();
        block.add(column, nodes);
        added |= column.price(master.duals()) < master.price(block) - 1e-9 * scale;
      }
    }
    return added;
  }

  private Prices prices(double[] duals, double[] items) {
    double bound = 0;
    for (double item : items) {
      bound += item;
    }
    for (int r = 0; r < rows.length; r++) {
      bound += rows[r].relaxed(duals[r]);
    }
    return new Prices(duals, items, bound);
  }

  /** Whether the last solution exceeds a limit by more than the solve's imprecision explains. */
  boolean isOverloaded() {
    return master.overload() > 1e-6;
  }

  List<List<Master.Share>> mixes() {
    return mixes;
  }

  /**
   * The last solution as one column for each item. It is a plan if each mix has one set of setups.
   */
  Candidate candidate() {
    List<Column> columns = new ArrayList<>();
    blocks.forEach(block -> columns.add(block.blend(mixes.get(block.index))));
    boolean overloaded = master.overload() > 1e-10;
    // The surcharge keeps a slight overload from cutting off the feasible plans.
    return new Candidate(columns, master.value() + (overloaded ? scale : 0), !overloaded);
  }

  Solution evaluate(Candidate candidate) {
    return problem.evaluate(
        blocks.stream().map(block -> block.supply(candidate.columns().get(block.index))).toList());
  }
}

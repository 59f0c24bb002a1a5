package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.lotsizing.internal.problem.Supply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One item in the decomposition: its pricer, the columns found so far, and what is fixed. */
final class Block {
  private static final int POOL = 24;

  final int index;
  final ItemProblem item;
  Fixings fixings = new Fixings();

  /** The only column that the item may use, if the search has set it aside. */
  @Nullable Column frozen;

  /** The columns that the fixings allow. */
  final List<Column> allowed = new ArrayList<>();

  private final List<Column> pool = new ArrayList<>();
  private final RowLayout layout;
  private final Pricer pricer;
  private final Pricer.Charges charges;
  private final Source[] sources;

  Block(int index, CurveTables tables, RowLayout layout, Scratch scratch) {
    this.index = index;
    this.layout = layout;
    item = tables.item;
    pricer = Pricer.of(tables, scratch);
    sources = item.sources().toArray(Source[]::new);
    charges =
        new Pricer.Charges(
            new double[sources.length],
            new double[sources.length],
            new double[item.stock().allowances().size()]);
  }

  /** Lists the allowed columns, having dropped those that have lain unused longest. */
  void filter() {
    allowed.clear();
    if (frozen != null) {
      allowed.add(frozen);
      return;
    }
    if (pool.size() > POOL + POOL / 2) {
      pool.sort(Comparator.comparingInt(column -> -column.lastUsed));
      pool.subList(POOL, pool.size()).clear();
    }
    for (Column column : pool) {
      if (fixings.allow(column)) {
        allowed.add(column);
      }
    }
  }

  /** The least price of any allowed plan at these duals. */
  double price(double[] duals) {
    if (frozen != null) {
      return frozen.price(duals);
    }
    for (int s = 0; s < sources.length; s++) {
      Source source = sources[s];
      double time =
          source.usesBucket() ? duals[source.bucket()] / layout.scale(source.bucket()) : 0;
      charges.setup()[s] = source.setupCost() + time * source.setupTime();
      charges.unit()[s] = source.unitCost() + time * source.unitTime();
    }
    for (int a = 0; a < charges.shortage().length; a++) {
      int row = layout.allowanceRow(index, a);
      charges.shortage()[a] = duals[row] / layout.scale(row);
    }
    return pricer.solve(charges, fixings);
  }

  /** The plan of the price just found. */
  Column column() {
    return frozen != null ? frozen : new Column(index, item, pricer.lots(charges, fixings), layout);
  }

  void add(Column column, int node) {
    column.lastUsed = node;
    pool.add(column);
    allowed.add(column);
  }

  /** Fixes the setups as a column has them, but for those left free. */
  void fixAs(Column column, IntPredicate free) {
    fixings = new Fixings();
    for (int s = 0; s < sources.length; s++) {
      if (item.isDecision(s) && !free.test(s)) {
        fixings.fix(s, column.open.get(s));
      }
    }
  }

  /**
   * The weighted mean of some columns. With equal setups its true cost is at most their mean cost.
   */
  Column blend(List<Master.Share> shares) {
    if (shares.size() == 1) {
      return shares.get(0).column();
    }
    boolean[] open = new boolean[sources.length];
    double[] quantity = new double[sources.length];
    double[] shortages = new double[charges.shortage().length];
    double stockCost = 0;
    double total = shares.stream().mapToDouble(Master.Share::weight).sum();
    for (Master.Share share : shares) {
      Pricer.Lots lots = share.column().lots;
      for (int s = 0; s < open.length; s++) {
        open[s] |= lots.open()[s];
      }
      LevelPricer.add(quantity, lots.quantity(), share.weight() / total);
      LevelPricer.add(shortages, lots.shortages(), share.weight() / total);
      stockCost += lots.stockCost() * share.weight() / total;
    }
    return new Column(index, item, new Pricer.Lots(open, quantity, stockCost, shortages), layout);
  }

  Supply supply(Column column) {
    return item.supply(column.lots.open().clone(), column.lots.quantity().clone());
  }
}

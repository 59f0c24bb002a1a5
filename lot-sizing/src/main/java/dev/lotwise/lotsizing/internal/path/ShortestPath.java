package dev.lotwise.lotsizing.internal.path;

import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.lotsizing.internal.problem.Supply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best cycles of one item. Alone, each cycle would take its own best level, but no lot may be
 * negative: where a level would fall, the cycles share one (pooling adjacent violators). Paths are
 * extended node by node, and dropped when the path that ignores this rule shows that they cannot
 * win.
 */
public final class ShortestPath {
  /** Beyond so many different paths to a node, the dearest are dropped and the bound says so. */
  private static final int MAX_LABELS = 200;

  private final ItemProblem item;
  private final Network network;
  private final int end;

  /** The least cost from each node on, if lots could be negative. */
  private final double[] toGo;

  private double bound = Double.POSITIVE_INFINITY;

  /** A path, as a stack of pools of cycles that share a level. */
  private record Label(@Nullable Label below, @Nullable Arc pool, List<Integer> lots, double cost) {
    Label then(int lot, Arc arc) {
      Label rest = this;
      Arc top = arc;
      List<Integer> pooled = new ArrayList<>(List.of(lot));
      while (rest.pool != null && rest.below != null && rest.pool.level > top.level) {
        top = rest.pool.joinedWith(top);
        pooled.addAll(0, rest.lots);
        rest = rest.below;
      }
      return new Label(rest, top, pooled, rest.cost + top.cost);
    }

    /**
     * The lots whose level a later cycle could still pull down. Paths that agree on them have the
     * same future.
     */
    List<Integer> unsettled(double lowestLater) {
      List<Integer> unsettled = new ArrayList<>();
      for (Label label = this;
          label != null && label.pool != null && label.pool.level > lowestLater;
          label = label.below) {
        unsettled.addAll(0, label.lots);
      }
      return unsettled;
    }
  }

  private ShortestPath(ItemProblem item) {
    this.item = item;
    network = new Network(item);
    end = network.end();
    toGo = new double[end + 1];
    for (int from = end - 1; from >= 0; from--) {
      int node = from;
      toGo[from] =
          IntStream.rangeClosed(from + 1, end)
              .mapToDouble(to -> network.arc(node, to).cost + toGo[to])
              .min()
              .orElseThrow();
    }
  }

  /**
   * Whether the items are all ordered up to levels, from one unlimited line each, with no
   * allowance.
   */
  public static boolean suits(Problem problem) {
    return problem.buckets().isEmpty()
        && problem.items().stream()
            .allMatch(
                item ->
                    item.stock().isOrderUpTo()
                        && item.stock().allowances().isEmpty()
                        && item.sources().stream().mapToInt(Source::delivery).distinct().count()
                            == item.sources().size());
  }

  public static Outcome run(Problem problem) {
    List<Supply> supplies = new ArrayList<>();
    double bound = 0;
    for (ItemProblem item : problem.items()) {
      ShortestPath path = new ShortestPath(item);
      Label best = path.search();
      if (Double.isInfinite(best.cost)) {
        return new Outcome(null, Double.POSITIVE_INFINITY);
      }
      supplies.add(path.supply(best));
      bound += Math.min(best.cost, path.bound);
    }
    return new Outcome(problem.evaluate(supplies), bound);
  }

  private Label opening(int to) {
    return new Label(null, null, List.of(), network.opening(to));
  }

  /** The path that would be best if lots could be negative, with its levels pooled. */
  private Label firstGuess() {
    int node = cheapest(0, to -> network.opening(to) + toGo[to]);
    Label label = opening(node);
    while (node < end) {
      int from = node;
      node = cheapest(from + 1, to -> network.arc(from, to).cost + toGo[to]);
      label = label.then(from, network.arc(from, node));
    }
    return label;
  }

  private int cheapest(int first, IntToDoubleFunction cost) {
    return IntStream.rangeClosed(first, end)
        .boxed()
        .min(Comparator.comparingDouble(cost::applyAsDouble))
        .orElseThrow();
  }

  private Label search() {
    Label guess = firstGuess();
    double cutoff = guess.cost - 1e-10 * Math.abs(guess.cost);
    double[] lowestLater = new double[end + 1];
    lowestLater[end] = Double.POSITIVE_INFINITY;
    for (int from = end - 1; from >= 0; from--) {
      int node = from;
      lowestLater[from] =
          IntStream.rangeClosed(from + 1, end)
              .mapToDouble(to -> network.arc(node, to).level)
              .reduce(lowestLater[from + 1], Math::min);
    }
    List<List<Label>> labels = new ArrayList<>();
    for (int to = 0; to <= end; to++) {
      List<Label> arriving = new ArrayList<>(List.of(opening(to)));
      for (int from = 0; from < to; from++) {
        for (Label label : labels.get(from)) {
          if (label.cost + network.arc(from, to).cost + toGo[to] < cutoff) {
            arriving.add(label.then(from, network.arc(from, to)));
          }
        }
      }
      labels.add(promising(arriving, to, cutoff, lowestLater[to]));
    }
    return labels.get(end).isEmpty() ? guess : labels.get(end).get(0);
  }

  private List<Label> promising(List<Label> arriving, int node, double cutoff, double lowestLater) {
    arriving.sort(Comparator.comparingDouble(Label::cost));
    Set<List<Integer>> seen = new HashSet<>();
    List<Label> kept = new ArrayList<>();
    for (Label label : arriving) {
      // A path that nothing later can disturb beats every dearer one.
      if (!(label.cost + toGo[node] < cutoff) || seen.contains(List.<Integer>of())) {
        break;
      }
      if (kept.size() == MAX_LABELS) {
        bound = Math.min(bound, label.cost + toGo[node]);
        break;
      }
      if (seen.add(label.unsettled(lowestLater))) {
        kept.add(label);
      }
    }
    return kept;
  }

  private Supply supply(Label best) {
    boolean[] open = new boolean[end];
    double[] quantity = new double[end];
    for (Label label = best; label.pool != null && label.below != null; label = label.below) {
      label.lots.forEach(lot -> open[lot] = true);
      quantity[label.lots.get(0)] =
          label.pool.level - (label.below.pool == null ? 0 : label.below.pool.level);
    }
    return item.supply(open, quantity);
  }
}

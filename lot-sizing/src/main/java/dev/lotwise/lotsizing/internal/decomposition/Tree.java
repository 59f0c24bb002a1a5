package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.problem.Bucket;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Depth-first branch and price on the setups. It keeps the best plan over all its searches. */
final class Tree {
  private static final double NODE_PRECISION = 2e-4;
  private static final double LEAF_PRECISION = 1e-7;

  private static final int PATIENCE = 100;

  private final Relaxation relaxation;
  private final Limits limits;
  private final double gap;
  private final boolean certain;
  private @Nullable Candidate best;
  private int lastNode;

  /** Until this node, a first dive backs out of an overload instead of following it down. */
  private int patientUntil;

  private boolean complete;
  private double bound;

  /**
   * How a search ended: whether it looked everywhere, and the least bound of the nodes that it
   * left.
   */
  record Ending(boolean complete, double bound) {}

  private record Branch(Block block, int source, double share) {}

  Tree(Relaxation relaxation, Limits limits, double gap) {
    this.relaxation = relaxation;
    this.limits = limits;
    this.gap = gap;
    certain = relaxation.problem.buckets().stream().allMatch(Bucket::isCertain);
  }

  @Nullable Candidate best() {
    return best;
  }

  /**
   * Searches under the current fixings for so many nodes, and in any case until there is a plan.
   */
  Ending search(Relaxation.Prices start, int nodes) {
    lastNode = relaxation.nodes() + nodes;
    complete = true;
    bound = Double.POSITIVE_INFINITY;
    if (!certain && best != null) {
      relaxation.rows = relaxation.rowCosts.fittedTo(best.columns());
    }
    patientUntil = best == null ? lastNode + PATIENCE : 0;
    explore(start, Relaxation.ALL);
    if (best == null) {
      patientUntil = 0;
      explore(start, Relaxation.ALL);
    }
    return new Ending(complete, bound);
  }

  private double cutoff() {
    return best == null
        ? Double.POSITIVE_INFINITY
        : best.value() - gap * Math.abs(best.value()) - 1e-12;
  }

  private void explore(Relaxation.Prices parent, int changed) {
    Relaxation.Prices prices = relaxation.solve(parent, changed, cutoff(), NODE_PRECISION);
    if (best == null
        && relaxation.nodes() < patientUntil
        && Double.isFinite(prices.bound())
        && relaxation.isOverloaded()) {
      complete = false;
      bound = Math.min(bound, prices.bound());
      return;
    }
    Branch branch = prices.bound() < cutoff() ? branch() : null;
    if (branch == null && certain && prices.bound() < cutoff()) {
      prices = relaxation.solve(prices, Relaxation.ALL, cutoff(), LEAF_PRECISION);
      branch = prices.bound() < cutoff() ? branch() : null;
    }
    if (branch == null) {
      if (prices.bound() < cutoff()) {
        offer(prices);
      }
      bound = Math.min(bound, prices.bound());
      return;
    }
    boolean first = branch.share() >= 0.5;
    for (boolean open : new boolean[] {first, !first}) {
      if (best != null && (relaxation.nodes() >= lastNode || limits.isOutOfTime())) {
        complete = false;
        bound = Math.min(bound, prices.bound());
        break;
      }
      branch.block().fixings.fix(branch.source(), open);
      explore(prices, branch.block().index);
    }
    branch.block().fixings.free(branch.source());
  }

  /**
   * The fractional setup to decide next: an early and dear one that is nearly made. Null if there
   * is none.
   */
  private @Nullable Branch branch() {
    Branch chosen = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (Block block : relaxation.blocks) {
      List<Master.Share> mix = relaxation.mixes().get(block.index);
      for (int s = 0; mix.size() > 1 && s < block.item.sources().size(); s++) {
        double share = 0;
        int count = 0;
        for (Master.Share part : mix) {
          if (part.column().open.get(s)) {
            share += part.weight();
            count++;
          }
        }
        if (count > 0 && count < mix.size()) {
          Source source = block.item.sources().get(s);
          double weight = source.setupCost() + 1e-4 * relaxation.scale;
          double score = share * weight / (2 + source.release());
          if (score > highest) {
            highest = score;
            chosen = new Branch(block, s, share);
          }
        }
      }
    }
    return chosen;
  }

  private void offer(Relaxation.Prices prices) {
    Candidate candidate = relaxation.candidate();
    if (!certain) {
      candidate = refitted(candidate, prices);
    }
    if (candidate.beats(best)) {
      best = candidate;
    }
  }

  /** The same setups with the best quantities for rows that are fitted to them. */
  private Candidate refitted(Candidate candidate, Relaxation.Prices prices) {
    Row[] rows = relaxation.rows;
    List<Fixings> fixings = relaxation.blocks.stream().map(block -> block.fixings).toList();
    relaxation.rows = relaxation.rowCosts.fittedTo(candidate.columns());
    relaxation.blocks.forEach(
        block -> block.fixAs(candidate.columns().get(block.index), source -> false));
    relaxation.solve(prices, Relaxation.ALL, Double.POSITIVE_INFINITY, NODE_PRECISION / 10);
    relaxation.rows = rows;
    relaxation.blocks.forEach(block -> block.fixings = fixings.get(block.index));
    return relaxation.candidate();
  }
}

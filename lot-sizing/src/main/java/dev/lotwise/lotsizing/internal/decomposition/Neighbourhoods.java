package dev.lotwise.lotsizing.internal.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Local search: frees the setups of a few periods or a few items around the best plan, and searches
 * that part. A kind of part grows when it was searched through, and shrinks when it was not.
 */
final class Neighbourhoods {
  /** In a larger plant, the other items keep their lots while so many are re-planned. */
  static final int MAX_ITEMS = 30;

  private static final int NODES = 20;

  private final Relaxation relaxation;
  private final Tree tree;
  private final int periods;
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] sizes = {4, 3};
  private int turn;

  Neighbourhoods(Relaxation relaxation, Tree tree) {
    this.relaxation = relaxation;
    this.tree = tree;
    periods = relaxation.problem.periods();
  }

  /** Searches one part, for at most so many nodes. */
  void improve(Candidate best, Relaxation.Prices root, int nodes, double patience) {
    int kind = turn++ % sizes.length;
    int size = (int) Math.round(sizes[kind]);
    int from = random.nextInt(Math.max(1, periods - size + 3)) - 1;
    List<Block> order = shuffled(relaxation.blocks);
    for (int k = 0; k < order.size(); k++) {
      Block block = order.get(k);
      Column column = best.columns().get(block.index);
      block.frozen = k < MAX_ITEMS ? null : column;
      if (k < MAX_ITEMS) {
        boolean chosen = k < size;
        block.fixAs(
            column,
            source -> {
              int release = block.item.sources().get(source).release();
              return kind == 0 ? release >= from && release < from + size : chosen;
            });
      }
    }
    boolean complete = tree.search(root, Math.min(nodes, (int) (NODES * patience))).complete();
    int most = kind == 0 ? periods : Math.min(MAX_ITEMS, order.size());
    sizes[kind] = Math.max(2, Math.min(most, sizes[kind] * (complete ? 1.1 : 0.88)));
  }

  /** Sets aside all but the fractional items of the root and some others, for a first dive. */
  void narrow() {
    int others = 0;
    for (Block block : shuffled(relaxation.blocks)) {
      List<Master.Share> mix = relaxation.mixes().get(block.index);
      boolean whole =
          mix.stream().allMatch(share -> share.column().open.equals(mix.get(0).column().open));
      if (whole && ++others > MAX_ITEMS) {
        block.frozen = block.blend(mix);
      }
    }
  }

  private List<Block> shuffled(List<Block> blocks) {
    List<Block> order = new ArrayList<>(blocks);
    for (int k = order.size() - 1; k > 0; k--) {
      Collections.swap(order, k, random.nextInt(k + 1));
    }
    return order;
  }
}

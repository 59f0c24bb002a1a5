package dev.lotwise.lotsizing.internal.shop;

import dev.lotwise.lotsizing.Solve;
import dev.lotwise.lotsizing.internal.formulation.MipSearches;
import dev.lotwise.lotsizing.internal.formulation.Programme;
import dev.lotwise.lotsizing.internal.formulation.ShopFormulation;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.sequencing.SequenceSearch;

/** Runs the search that a strategy asks for, or picks one from the shop. */
public final class ShopSearches {
  /** A re-plan is one of thousands, and only its start is carried out. */
  private static final double REPLAN_GAP = 5e-3;

  private static final double REPLAN_SHARE = 0.2;

  /** Up to so many choices, branch and cut is quicker than deciding them in steps. */
  private static final int SMALL = 400;

  /** A first plan with at most so many possible lots is worth the MIP's proof. */
  private static final int FEW_LOTS = 60;

  private ShopSearches() {}

  static Found run(Shop shop, Solve.Search search, Limits limits) {
    boolean anneals =
        search == Solve.Search.AUTO && !shop.treatment().needsMip() && SequenceSearch.suits(shop);
    Found quick = anneals ? SequenceSearch.run(shop, limits) : Found.NOTHING;
    int lots = shop.items().stream().mapToInt(item -> item.inflows().size()).sum();
    boolean provable = shop.request().previous() == null && lots <= FEW_LOTS && !limits.timedOut();
    if (quick.best() != null && !provable) {
      return quick;
    }
    return byMip(
            shop,
            new ShopFormulation(shop, Reformulation.calledFor(shop.request().plant()), limits),
            search,
            limits)
        .and(quick);
  }

  /** Searches any programme over a shop. */
  public static Found byMip(Shop shop, Programme programme, Solve.Search search, Limits limits) {
    MipSearches searches = new MipSearches(programme, limits, gap(shop, limits));
    return switch (search) {
      case AUTO -> bySize(searches, shop.request().previous() == null, limits);
      case MIP -> searches.branchAndCut(1);
      case LP_AND_FIX -> searches.lpAndFix();
      case RELAX_AND_FIX -> searches.relaxAndFix();
      case FIX_AND_OPTIMIZE -> improved(searches);
      case DECOMPOSITION -> throw new IllegalArgumentException("A shop does not decompose by item");
    };
  }

  /** The user's gap, or the default for a first or a later window. */
  public static double gap(Shop shop, Limits limits) {
    return shop.request().previous() == null ? limits.gap() : limits.gapOr(REPLAN_GAP);
  }

  private static Found bySize(MipSearches searches, boolean isFirst, Limits limits) {
    Found found;
    if (searches.size() <= SMALL) {
      found = searches.branchAndCut(isFirst ? 1 : REPLAN_SHARE);
    } else {
      found = isFirst ? improved(searches) : searches.relaxAndFix();
    }
    return found.best() == null && !found.isProvenInfeasible() && !limits.isOutOfTime()
        ? searches.branchAndCut(1)
        : found;
  }

  private static Found improved(MipSearches searches) {
    Found start = searches.relaxAndFix();
    return start.best() == null ? start : searches.fixAndOptimize();
  }
}

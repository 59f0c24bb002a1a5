package dev.lotwise.lotsizing.internal.deterministic;

import dev.lotwise.lotsizing.internal.plan.MeanReplay;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Planner;
import java.util.Comparator;
import java.util.List;

/** Follows the user's own lots, whatever they overload or leave short. */
public final class GivenPlanner implements Planner {
  private final List<Lot> lots;

  public GivenPlanner(List<Lot> lots) {
    this.lots = lots.stream().sorted(Comparator.comparingInt(Lot::period)).toList();
  }

  @Override
  public Plan plan(PlanRequest request) {
    for (Lot lot : lots) {
      if (lot.period() < 1 || lot.period() > request.plant().periods()) {
        throw new IllegalArgumentException(
            "A lot of "
                + lot.item()
                + " lies in period "
                + lot.period()
                + ", outside the study's periods");
      }
    }
    List<Lot> ahead = lots.stream().filter(lot -> lot.period() >= request.firstPeriod()).toList();
    return new MeanReplay(request, ahead, request.plant().periods()).asPlan(ahead);
  }
}

package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can be said of a plan's cost, given what its search proved of the objective. */
public record Claim(Set<Plan.Flag> flags, @Nullable Double bound) {
  /** The objective and its bound include the cost of unfinished and frozen work. */
  public static Claim of(
      PlanRequest request,
      Treatment.Estimation estimation,
      boolean softened,
      Limits limits,
      double cost,
      double objective,
      double bound) {
    // A closing value, a dip into safety stock or a softened requirement sets the two apart.
    double surplus = cost - objective;
    boolean same = Math.abs(surplus) <= 1e-7 * Math.abs(cost) + 1e-9;
    boolean wholeHorizon = request.lastPeriod() == request.plant().periods();
    boolean trusted =
        !softened
            && estimation == Treatment.Estimation.EXACT
            && (same || surplus < 0 || !wholeHorizon);
    boolean below = !softened && estimation == Treatment.Estimation.BELOW && wholeHorizon;
    Set<Plan.Flag> flags = EnumSet.noneOf(Plan.Flag.class);
    if (trusted && Outcome.isWithin(objective, bound, 0)) {
      flags.add(Plan.Flag.OPTIMAL);
    }
    if (softened) {
      flags.add(Plan.Flag.SOFTENED);
    }
    if (limits.timedOut()) {
      flags.add(Plan.Flag.TIMED_OUT);
    }
    boolean bounded = (below || (trusted && same)) && Double.isFinite(bound);
    return new Claim(flags, bounded ? Math.max(0, Math.min(cost, bound)) : null);
  }
}

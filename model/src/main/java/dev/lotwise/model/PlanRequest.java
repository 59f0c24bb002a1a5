package dev.lotwise.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a planner may know. The realised future is not part of it.
 *
 * @param lastPeriod the end of the window, which starts in the state's period
 * @param firstFreePeriod the first period in which the planner may choose lots
 * @param frozen the lots of the periods before that; the new plan starts with them
 * @param previous the plan that is being replaced, if any
 * @param seed for the planner's own samples
 * @param soften whether to return the nearest plan where none is feasible, instead of throwing
 */
public record PlanRequest(
    Plant plant,
    Forecast forecast,
    State state,
    int lastPeriod,
    int firstFreePeriod,
    List<Lot> frozen,
    @Nullable Plan previous,
    long seed,
    boolean soften) {
  public PlanRequest {
    frozen = List.copyOf(frozen);
  }

  /** A request for one plan of the rest of the horizon. */
  public static PlanRequest once(Plant plant, Forecast forecast, State state, long seed) {
    return new PlanRequest(
        plant, forecast, state, plant.periods(), state.period(), List.of(), null, seed, false);
  }

  /** The same request, for another view of the plant and its demand. */
  public PlanRequest with(Plant otherPlant, Forecast otherForecast) {
    return new PlanRequest(
        otherPlant,
        otherForecast,
        state,
        lastPeriod,
        firstFreePeriod,
        frozen,
        previous,
        seed,
        soften);
  }

  public int firstPeriod() {
    return state.period();
  }

  /** The purchases, sales and shutdowns of the frozen periods. */
  public Actions frozenActions() {
    return previous == null
        ? Actions.NONE
        : previous.actions().between(firstPeriod(), firstFreePeriod - 1);
  }
}

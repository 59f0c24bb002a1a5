package dev.lotwise.lotsizing.internal.shop;

import dev.lotwise.model.Actions;
import dev.lotwise.model.Lot;
import java.util.List;

/**
 * What a search decides for the periods that are free to plan.
 *
 * @param lots by period, and in running order on each line
 * @param losses demand that is written off as lost
 */
public record Draft(List<Lot> lots, Actions actions, List<Actions.Trade> losses) {
  public static final Draft IDLE = of(List.of());

  public static Draft of(List<Lot> lots) {
    return new Draft(lots, Actions.NONE, List.of());
  }
}

package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.shop.ShopLine;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Setups;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes out the changeovers that a solver chose only because they are free. */
final class Detours {
  private Detours() {}

  static List<Lot> dropped(ShopLine line, List<Lot> lots) {
    Line given = line.line();
    if (!given.setups().keepsState()
        || !given.setups().idleKeepsSetup()
        || given.operation().shutdown() != null) {
      return lots;
    }
    List<Lot> kept = new ArrayList<>();
    String state = line.opening() == line.nothing() ? null : line.item(line.opening());
    for (int at = 0; at < lots.size(); at++) {
      Lot lot = lots.get(at);
      Lot next = at + 1 < lots.size() ? lots.get(at + 1) : null;
      if (!lot.isSetupOnly() || lot.item().equals(state) || !isIdle(given, state, lot, next)) {
        kept.add(lot);
        state = lot.item();
      }
    }
    return kept;
  }

  /** Whether a setup costs nothing, takes no time, and makes the next one no different. */
  private static boolean isIdle(Line line, @Nullable String state, Lot lot, @Nullable Lot next) {
    Setups.Changeover own = line.changeover(state, line.routing(lot.item()).orElseThrow());
    if (own.cost().at(lot.period()) > 0 || own.time().mean().at(lot.period()) > 0) {
      return false;
    }
    if (next == null) {
      return true;
    }
    Routing to = line.routing(next.item()).orElseThrow();
    Setups.Changeover direct = line.changeover(state, to);
    Setups.Changeover onward = line.changeover(lot.item(), to);
    return !next.item().equals(lot.item())
        && direct.cost().at(next.period()) <= onward.cost().at(next.period())
        && direct.time().mean().at(next.period()) == onward.time().mean().at(next.period());
  }
}

package dev.lotwise.lotsizing.internal.plan;

import dev.lotwise.lotsizing.internal.problem.SupplyPath;
import dev.lotwise.model.Item;
import dev.lotwise.model.Plan;
import dev.lotwise.model.ServiceTarget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The service that a plan is expected to give its items. */
public final class Outlooks {
  private final Map<String, Outlook> byItem = new HashMap<>();
  private final List<Plan.Promise> promises = new ArrayList<>();

  public Outlooks(Treatment treatment, List<ItemWindow> items, IntFunction<SupplyPath> paths) {
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i).item();
      Outlook outlook = treatment.outlook(items.get(i), paths.apply(i));
      if (outlook != null) {
        byItem.put(item.id(), outlook);
        for (ServiceTarget target : item.service()) {
          outlook
              .level(target)
              .ifPresent(level -> promises.add(new Plan.Promise(item.id(), target, level)));
        }
      }
    }
  }

  public List<Plan.Promise> promises() {
    return promises;
  }

  /** What the next window gets back: these outlooks, and a search's own notes. */
  public Plan.WarmStart with(Plan.@Nullable WarmStart search) {
    return new Handover(search, Map.copyOf(byItem));
  }
}

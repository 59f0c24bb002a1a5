package dev.lotwise.experiments;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Item;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the faults of a study that was built in code. */
final class Checks {
  private final int periods;
  private final Set<String> items;
  private final List<String> faults = new ArrayList<>();

  Checks(Plant plant) {
    periods = plant.periods();
    items = plant.items().stream().map(Item::id).collect(Collectors.toSet());
  }

  List<String> faults() {
    return List.copyOf(faults);
  }

  void add(String fault) {
    faults.add(fault);
  }

  void uncertain(String what, Uncertain value) {
    int before = faults.size();
    finite(what, value.mean());
    finite(what + ", in its sd,", value.sd());
    for (int period = 1; period <= periods && faults.size() == before; period++) {
      double mean = value.mean().at(period);
      double variance = value.spread(period) * value.spread(period);
      if (variance > 0 && value.distribution() == Distribution.NEGATIVE_BINOMIAL) {
        require(
            variance > mean,
            what + " is negative binomial and needs a variance above its mean in period " + period);
      } else if (variance > 0 && value.distribution() == Distribution.POISSON) {
        require(
            Math.abs(variance - mean) <= 1e-6 * mean,
            what + " is Poisson and needs a variance equal to its mean in period " + period);
      }
    }
  }

  void finite(String what, Series series) {
    fits(what, series);
    require(Double.isFinite(series.max()), what + " must be finite");
  }

  void fits(String what, Series series) {
    require(
        series.length() == 1 || series.length() == periods,
        what + " has " + series.length() + " values. Give one, or " + periods);
  }

  void amount(String what, double value) {
    require(value >= 0 && Double.isFinite(value), what + " must be 0 or more, not " + value);
  }

  void known(String who, String item) {
    require(items.contains(item), who + " names item " + item + ", which the plant does not have");
  }

  void unique(String what, Stream<String> ids) {
    Set<String> seen = new HashSet<>();
    ids.forEachOrdered(id -> require(seen.add(id), what + " " + id + " twice"));
  }

  void require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault + ".");
    }
  }
}

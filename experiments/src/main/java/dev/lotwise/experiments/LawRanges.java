package dev.lotwise.experiments;

import dev.lotwise.model.Line;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Uncertain;
import dev.lotwise.robust.Range;
import dev.lotwise.robust.internal.Cover;
import dev.lotwise.robust.internal.Ranges;
import dev.lotwise.scenarios.internal.law.Law;
import dev.lotwise.scenarios.internal.law.Laws;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Ranges from the distributions themselves.
 *
 * @param originals the clipped normals behind the moments that a planner is shown
 */
record LawRanges(Range range, Map<Uncertain, Uncertain> originals) implements Ranges {
  private static final int BISECTIONS = 60;

  /** For a planner that sees a request through {@link ClippedMoments}. */
  static LawRanges behindMoments(Range range, PlanRequest request) {
    List<Uncertain> values = new ArrayList<>(request.forecast().demand().values());
    for (Line line : request.plant().lines()) {
      line.makes().forEach(made -> values.addAll(List.of(made.runTime(), made.setupTime())));
      line.setups().changeovers().values().forEach(setup -> values.add(setup.time()));
    }
    Map<Uncertain, Uncertain> originals = new HashMap<>();
    values.forEach(value -> originals.put(ClippedMoments.clipped(value), value));
    return new LawRanges(range, originals);
  }

  @Override
  public double up(Uncertain seen, int period) {
    return distance(originals.getOrDefault(seen, seen), period, true);
  }

  @Override
  public double down(Uncertain seen, int period) {
    Uncertain value = originals.getOrDefault(seen, seen);
    return Math.min(distance(value, period, false), Laws.mean(value, period));
  }

  private double distance(Uncertain value, int period, boolean upwards) {
    if (!value.isRandom(period)) {
      return 0;
    }
    if (range instanceof Range.Deviations deviations) {
      double sd =
          Laws.isClipped(value, period)
              ? Math.sqrt(Laws.of(value, period).variance())
              : value.spread(period);
      return sd * (upwards ? deviations.up() : deviations.down());
    }
    double level = ((Range.Quantiles) range).level();
    Law law = Laws.of(value, period);
    return Math.max(
        0, upwards ? law.quantile(level) - law.mean() : law.mean() - law.quantile(1 - level));
  }

  @Override
  public double[] reserves(Uncertain seen, int first, int last, Cover cover) {
    return Laws.cumulative(originals.getOrDefault(seen, seen), first, last).stream()
        .mapToDouble(law -> law.variance() == 0 ? 0 : supply(law, cover) - law.mean())
        .toArray();
  }

  private static double supply(Law law, Cover cover) {
    double low = Math.max(law.mean(), cover.alpha() > 0 ? law.quantile(cover.alpha()) : 0);
    if (law.loss(low) <= cover.shortage()) {
      return low;
    }
    // Scarf's bound is within the shortage from here on.
    double high = low + law.variance() / (4 * cover.shortage());
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (law.loss(middle) <= cover.shortage()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}

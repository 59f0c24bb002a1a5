package dev.lotwise.lotsizing.internal.decomposition;

import dev.lotwise.lotsizing.internal.problem.Bucket;
import dev.lotwise.lotsizing.internal.problem.Problem;
import dev.lotwise.lotsizing.internal.problem.Solution;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.model.Plan;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one window's search hands to the next: the prices of line time, and the setups chosen. */
final class Memory implements Plan.WarmStart {
  private record LinePeriod(String line, int period) {}

  private final Map<LinePeriod, Double> timePrices = new HashMap<>();
  private final Map<String, Set<LinePeriod>> setups = new HashMap<>();
  private final int end;

  Memory(Relaxation relaxation, double[] duals, Solution solution) {
    Problem problem = relaxation.problem;
    for (int b = 0; b < problem.buckets().size(); b++) {
      Bucket bucket = problem.buckets().get(b);
      timePrices.put(
          new LinePeriod(bucket.line(), bucket.period()), duals[b] / relaxation.layout.scale(b));
    }
    int last = 0;
    for (Block block : relaxation.blocks) {
      Set<LinePeriod> made = new HashSet<>();
      for (int s = 0; s < block.item.sources().size(); s++) {
        Source source = block.item.sources().get(s);
        last = Math.max(last, source.release());
        if (source.line() != null && solution.supplies().get(block.index).isOpen(s)) {
          made.add(new LinePeriod(source.line(), problem.firstPeriod() + source.release()));
        }
      }
      setups.put(block.item.id(), made);
    }
    end = problem.firstPeriod() + last;
  }

  double[] duals(Relaxation relaxation) {
    double[] duals = new double[relaxation.layout.size()];
    List<Bucket> buckets = relaxation.problem.buckets();
    for (int b = 0; b < buckets.size(); b++) {
      duals[b] =
          timePrices.getOrDefault(
                  new LinePeriod(buckets.get(b).line(), buckets.get(b).period()), 0.0)
              * relaxation.layout.scale(b);
    }
    return duals;
  }

  /** Gives each item a column with its old setups, and with quantities that suit the new state. */
  void recallColumns(Relaxation relaxation, double[] duals) {
    for (Block block : relaxation.blocks) {
      Set<LinePeriod> made = setups.getOrDefault(block.item.id(), Set.of());
      for (int s = 0; s < block.item.sources().size(); s++) {
        Source source = block.item.sources().get(s);
        int period = relaxation.problem.firstPeriod() + source.release();
        if (source.line() != null && block.item.isDecision(s) && period < end) {
          block.fixings.fix(s, made.contains(new LinePeriod(source.line(), period)));
        }
      }
      if (Double.isFinite(block.price(duals))) {
        block.add(block.column(), 1);
      }
      block.fixings = new Fixings();
    }
  }
}

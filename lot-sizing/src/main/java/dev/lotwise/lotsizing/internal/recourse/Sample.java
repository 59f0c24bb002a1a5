package dev.lotwise.lotsizing.internal.recourse;

import dev.lotwise.lotsizing.internal.plan.Treatment;
import dev.lotwise.lotsizing.internal.problem.Realisation;
import java.util.List;

/**
 * Scenarios whose probabilities sum to 1.
 *
 * @param treatment the mean over exactly these scenarios, as curves for fixed quantities
 */
public record Sample(List<Realisation> scenarios, Treatment treatment) {
  public double[] probabilities() {
    return scenarios.stream().mapToDouble(Realisation::probability).toArray();
  }
}

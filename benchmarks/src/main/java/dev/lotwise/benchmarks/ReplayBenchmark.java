package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Plan;
import java.util.ArrayList;
import java.util.List;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.rng.MRG32k3a;

/** Replaying a fixed plan against drawing its random numbers alone. */
final class ReplayBenchmark {
  private static final int REPLICATIONS = 300_000;

  private ReplayBenchmark() {}

  static void run() {
    Table table =
        new Table(
            "Plant",
            "%s",
            "Replay",
            "%.1f µs",
            "Draws alone",
            "%.1f µs",
            "Ratio",
            "%.1f",
            "Heap growth over 300,000 replications",
            "%.1f MB");
    measure(table, Plants.of(10, 12, 1));
    measure(table, Plants.of(20, 20, 1));
  }

  private static void measure(Table table, Study plant) {
    Plan plan = Plants.plan(plant, new Method.LossFunction(Plants.DECOMPOSITION));
    Experiment replay =
        Experiment.of(Plants.with(plant, new Method.Given(plan.lots()), null, REPLICATIONS))
            .threads(1);
    double replaying = Timed.medianOf(3, replay::run).seconds();
    double drawing = Timed.medianOf(3, () -> draw(plant)).seconds();
    List<Double> heap = new ArrayList<>();
    replay
        .onProgress(
            (done, total) -> {
              if (done == total || (heap.isEmpty() && done > 1000)) {
                heap.add(ResidentMemory.liveHeap());
              }
            })
        .run();
    table.row(
        plant.name(),
        1e6 * replaying / REPLICATIONS,
        1e6 * drawing / REPLICATIONS,
        replaying / drawing,
        heap.get(heap.size() - 1) - heap.get(0));
  }

  /** SSJ's normal by inversion, straight from one MRG32k3a stream, with no keys to look up. */
  private static double draw(Study plant) {
    MRG32k3a stream = new MRG32k3a();
    double sum = 0;
    for (long draws = (long) REPLICATIONS * plant.plant().items().size() * plant.plant().periods();
        draws > 0;
        draws--) {
      sum += NormalDist.inverseF01(stream.nextDouble());
    }
    return sum;
  }
}

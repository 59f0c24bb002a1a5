package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Plan;
import dev.lotwise.simulation.internal.Draws;
import dev.lotwise.simulation.internal.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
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
            "÷ its own draws",
            "%.1f",
            "÷ SSJ's inversion",
            "%.1f",
            "÷ the JDK's ziggurat",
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
    double own = Timed.medianOf(3, () -> ownDraws(plant)).seconds();
    MRG32k3a stream = new MRG32k3a();
    double inversion =
        Timed.medianOf(3, () -> draw(plant, () -> NormalDist.inverseF01(stream.nextDouble())))
            .seconds();
    double ziggurat =
        Timed.medianOf(3, () -> draw(plant, new SplittableRandom(1)::nextGaussian)).seconds();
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
        replaying / own,
        replaying / inversion,
        replaying / ziggurat,
        heap.get(heap.size() - 1) - heap.get(0));
  }

  private static double ownDraws(Study plant) {
    Draws draws =
        new Draws(new Layout(plant.plant(), plant.forecast(), plant.opening()), plant.seed());
    IntStream.rangeClosed(1, REPLICATIONS).forEach(draws::draw);
    return draws.demand(0);
  }

  /** As many normals straight from one stream, with no keys to keep strategies aligned. */
  private static double draw(Study plant, DoubleSupplier normal) {
    double sum = 0;
    for (long draws = (long) REPLICATIONS * plant.plant().items().size() * plant.plant().periods();
        draws > 0;
        draws--) {
      sum += normal.getAsDouble();
    }
    return sum;
  }
}

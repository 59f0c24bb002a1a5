package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Metric;
import dev.lotwise.experiments.StrategyResult;
import dev.lotwise.experiments.Study;
import dev.lotwise.lotsizing.Buffer;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Line;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.stochastic.DemandScenarios;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The heuristics of Taş, Gendreau, Jabali and Jans (2015) and the exact method, on Trigeiro's
 * instances with gamma setup times and unlimited overtime. Every plan is judged on its exact
 * expected cost.
 */
final class SetupBenchmark {
  private static final double CV = 0.5;

  /** An hour of setup costs about 20 in the F and G files, and 5 in the X files. */
  private static final double OVERTIME_COST = 50;

  private static final Solve SOLVE = Solve.DEFAULT;

  private record Entry(String name, Method method) {}

  /** The plan that ignores the randomness comes first, and the exact method last. */
  private static final List<Entry> METHODS =
      List.of(
          buffered("At means", Buffer.NONE),
          buffered("Longer setups", new Buffer(1, 1.1, null, false, false)),
          buffered("Quantile", new Buffer(1, 1, 0.7, true, false)),
          buffered("Balanced", new Buffer(1, 1, null, true, true)),
          new Entry("Two-stage", new Method.TwoStage(new DemandScenarios.Sampled(100), SOLVE)),
          new Entry("Exact", new Method.LossFunction(SOLVE)),
          new Entry("Exact, high effort", new Method.LossFunction(TrigeiroBenchmark.HIGH)));

  private static final int EXACT = METHODS.size() - 2;
  private static final int EXACT_HIGH = EXACT + 1;

  private SetupBenchmark() {}

  static void run(Path folder) {
    List<String> columns = new ArrayList<>(List.of("Instance", "%s"));
    METHODS.forEach(entry -> columns.addAll(List.of(entry.name(), "%s")));
    columns.addAll(List.of("Exact over the best other", "%+.2f%%", "Time", "%.1f s"));
    Table table = new Table(columns.toArray(String[]::new));
    List<double[]> instances = new ArrayList<>();
    for (Path file : TrigeiroBenchmark.files(folder)) {
      Study study = withGammaSetups(TrigeiroBenchmark.read(file, false));
      Timed<double[]> timed =
          Timed.of(
              () -> METHODS.stream().mapToDouble(entry -> cost(study, entry.method())).toArray());
      double[] costs = timed.result();
      instances.add(costs);
      List<Object> cells = new ArrayList<>(List.of(study.name(), "%.0f".formatted(costs[0])));
      IntStream.rangeClosed(1, EXACT_HIGH).forEach(k -> cells.add(change(costs[k], costs[0])));
      cells.add(percent(costs[EXACT], Arrays.stream(costs, 0, EXACT).min().orElseThrow()));
      cells.add(timed.seconds());
      table.row(cells.toArray());
    }
    summarise(instances, EXACT);
    summarise(instances, EXACT_HIGH);
  }

  private static void summarise(List<double[]> instances, int exact) {
    Table table =
        new Table(
            "Method",
            "%s",
            "Instances with a plan",
            "%d",
            "Mean saving",
            "%.2f%%",
            METHODS.get(exact).name() + ", on those",
            "%.2f%%",
            "Exact is dearer by at most",
            "%+.2f%%");
    for (int k = 0; k < EXACT; k++) {
      int method = k;
      List<double[]> solved =
          instances.stream().filter(costs -> Double.isFinite(costs[method])).toList();
      table.row(
          METHODS.get(method).name(),
          solved.size(),
          meanSaving(solved, method),
          meanSaving(solved, exact),
          solved.stream()
              .mapToDouble(costs -> percent(costs[exact], costs[method]))
              .max()
              .orElse(Double.NaN));
    }
  }

  private static double meanSaving(List<double[]> instances, int method) {
    return instances.stream()
        .mapToDouble(costs -> 100 * (1 - costs[method] / costs[0]))
        .average()
        .orElse(Double.NaN);
  }

  private static double percent(double cost, double baseline) {
    return 100 * (cost / baseline - 1);
  }

  private static String change(double cost, double baseline) {
    return Double.isFinite(cost) ? "%+.2f%%".formatted(percent(cost, baseline)) : "no plan";
  }

  /** Demand is certain and no work spills, so overtime is the only cost that varies. */
  private static double cost(Study study, Method method) {
    try {
      StrategyResult result =
          Experiment.of(Plants.with(study, method, null, 1)).threads(1).run().strategy("only");
      return drawn(result, Metric.TOTAL_COST)
          - drawn(result, Metric.OVERTIME_COST)
          + Objects.requireNonNull(result.promised().overtimeCost());
    } catch (NoFeasiblePlanException none) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static double drawn(StrategyResult result, Metric metric) {
    return Objects.requireNonNull(result.metrics().get(metric)).mean();
  }

  private static Entry buffered(String name, Buffer buffer) {
    return new Entry(name, new Method.Deterministic(SafetyStock.NONE, SOLVE, buffer));
  }

  private static Study withGammaSetups(Study study) {
    Line line = study.plant().lines().get(0);
    Overtime overtime = new Overtime(Series.constant(OVERTIME_COST), Series.UNLIMITED);
    List<Routing> makes = line.makes().stream().map(SetupBenchmark::withGammaSetup).toList();
    List<Line> lines = List.of(new Line(line.id(), line.capacity(), overtime, makes));
    Plant plant = new Plant(study.plant().periods(), study.plant().items(), lines);
    return new Study(
        study.name(), plant, study.forecast(), study.opening(), List.of(), 1, study.seed());
  }

  private static Routing withGammaSetup(Routing routing) {
    Uncertain time = Uncertain.withCv(Distribution.GAMMA, routing.setupTime().mean(), CV);
    return new Routing(
        routing.item(),
        routing.unitTime(),
        routing.unitCost(),
        routing.setupCost(),
        time,
        routing.leadTime());
  }
}

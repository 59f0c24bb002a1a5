package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Comparison;
import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Metric;
import dev.lotwise.experiments.Study;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Plan;
import dev.lotwise.rollinghorizon.Replan;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The search of sequences against the MIP, and what a re-plan takes. */
final class SequencedBenchmark {
  static final Solve HIGH = new Solve(Solve.Search.AUTO, null, Solve.Effort.HIGH, null);

  private static final int SEEDS = 3;
  private static final Solve MIP = new Solve(Solve.Search.MIP, null, null, 60.0);
  private static final List<Function<Solve, Method>> METHODS =
      List.of(solve -> new Method.Deterministic(SafetyStock.NONE, solve), Method.LossFunction::new);
  private static final int WEEKS = 52;
  private static final int REPLICATIONS = 6;

  private SequencedBenchmark() {}

  static void run() {
    Plants.plan(Plants.sequenced(10, 12, 0), new Method.LossFunction(Solve.DEFAULT));
    Plants.plan(Plants.sequenced(2, 4, 0), new Method.LossFunction(MIP));
    Table table =
        new Table(
            "Method",
            "%s",
            "Seed",
            "%d",
            "Best known",
            "%.0f",
            "`auto`",
            "%+.2f%%",
            "Time",
            "%.1f s",
            "`effort: high`",
            "%+.2f%%",
            "MIP",
            "%+.2f%%",
            "Its bound",
            "%+.2f%%",
            "Its time ÷ `auto`'s",
            "%.0f");
    for (int seed = 1; seed <= SEEDS; seed++) {
      for (Function<Solve, Method> method : METHODS) {
        compare(table, seed, method);
      }
    }
    race();
    replan();
  }

  /** Whether the MIP catches up in 20 times as long. */
  static void race() {
    Table table =
        new Table(
            "Method",
            "%s",
            "`auto`",
            "%.1f s",
            "MIP",
            "%.0f s",
            "Cut short",
            "%s",
            "Its cost against `auto`'s",
            "%+.2f%%");
    Study study = Plants.sequenced(10, 12, 1);
    for (Function<Solve, Method> method : METHODS) {
      Timed<Plan> auto = Timed.medianOf(3, () -> Plants.plan(study, method.apply(Solve.DEFAULT)));
      Solve limited = new Solve(Solve.Search.MIP, null, null, 20 * auto.seconds());
      Timed<Optional<Plan>> mip = Timed.of(() -> Plants.planIfFound(study, method.apply(limited)));
      table.row(
          method.apply(MIP).key(),
          auto.seconds(),
          mip.seconds(),
          mip.result().map(plan -> plan.is(Plan.Flag.TIMED_OUT)).orElse(true),
          excess(
              mip.result().map(Plan::cost).orElse(Double.POSITIVE_INFINITY), auto.result().cost()));
    }
  }

  private static void compare(Table table, int seed, Function<Solve, Method> method) {
    Study study = Plants.sequenced(10, 12, seed);
    Timed<Plan> auto = Timed.of(() -> Plants.plan(study, method.apply(Solve.DEFAULT)));
    Timed<Optional<Plan>> mip = Timed.of(() -> Plants.planIfFound(study, method.apply(MIP)));
    double mipCost = mip.result().map(Plan::cost).orElse(Double.POSITIVE_INFINITY);
    double high = Plants.plan(study, method.apply(HIGH)).cost();
    double best = Math.min(high, Math.min(auto.result().cost(), mipCost));
    table.row(
        method.apply(MIP).key(),
        seed,
        best,
        excess(auto.result().cost(), best),
        auto.seconds(),
        excess(high, best),
        excess(mipCost, best),
        excess(mip.result().map(Plan::bound).orElse(Double.NaN), best),
        mip.seconds() / auto.seconds());
  }

  static double excess(double cost, double best) {
    return 100 * (cost / best - 1);
  }

  /**
   * A year of weekly re-planning. All replications share the first plan, whose time is left out.
   */
  static void replan() {
    Table table =
        new Table("Effort", "%s", "A re-plan", "%.0f ms", "Simulated cost of a year", "%.0f");
    for (Solve.Effort effort : List.of(Solve.Effort.LOW, Solve.Effort.NORMAL)) {
      Method method = new Method.LossFunction(new Solve(Solve.Search.AUTO, null, effort, null));
      Experiment experiment =
          Experiment.of(
                  Plants.with(
                      Plants.sequenced(10, WEEKS, 1), method, new Replan(1, 12, 0), REPLICATIONS))
              .threads(1);
      double first = Timed.of(() -> experiment.plan("only")).seconds();
      Timed<Comparison> year = Timed.of(experiment::run);
      table.row(
          effort.name().toLowerCase(Locale.ROOT),
          1000 * (year.seconds() - first) / (REPLICATIONS * (WEEKS - 1)),
          Objects.requireNonNull(year.result().strategy("only").metrics().get(Metric.TOTAL_COST))
              .mean());
    }
  }
}

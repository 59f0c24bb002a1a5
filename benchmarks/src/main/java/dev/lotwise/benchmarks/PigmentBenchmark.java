package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.formats.Studies;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Plan;
import java.nio.file.Path;
import java.util.Optional;

/** The two 100-period pigment files at high effort, against the MIP in the same time. */
final class PigmentBenchmark {
  private PigmentBenchmark() {}

  static void run(Path folder) {
    Table table =
        new Table(
            "Instance",
            "%s",
            "Optimum",
            "%d",
            "`auto`",
            "%+.2f%%",
            "`effort: high`",
            "%+.2f%%",
            "Time",
            "%.0f s",
            "`search: mip` in that time",
            "%s");
    compare(table, folder, "PSP_100_1", 10088);
    compare(table, folder, "PSP_100_4", 8999);
  }

  private static void compare(Table table, Path folder, String name, int optimum) {
    Study study = Studies.readPigment(folder.resolve(name + ".psp"));
    Plan normal = Plants.plan(study, by(Solve.DEFAULT));
    Timed<Plan> high = Timed.of(() -> Plants.plan(study, by(SequencedBenchmark.HIGH)));
    Optional<Plan> mip =
        Plants.planIfFound(study, by(new Solve(Solve.Search.MIP, 0.0, null, high.seconds())));
    table.row(
        name,
        optimum,
        SequencedBenchmark.excess(normal.cost(), optimum),
        SequencedBenchmark.excess(high.result().cost(), optimum),
        high.seconds(),
        mip.map(plan -> "%+.2f%%".formatted(SequencedBenchmark.excess(plan.cost(), optimum)))
            .orElse("no plan"));
  }

  private static Method by(Solve solve) {
    return new Method.Deterministic(SafetyStock.NONE, solve);
  }
}

package dev.lotwise.benchmarks;

import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.formats.Studies;
import dev.lotwise.formats.internal.study.Trigeiro;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The instances of Trigeiro, Thomas and McClain (1989), against the optima of Belvaux and Wolsey
 * (2000).
 */
final class TrigeiroBenchmark {
  static final Solve HIGH = new Solve(Solve.Search.AUTO, null, Solve.Effort.HIGH, null);

  private TrigeiroBenchmark() {}

  static void run(Path folder) {
    Plants.warmUp();
    Table table =
        new Table(
            "Instance",
            "%s",
            "Optimum",
            "%.0f",
            "High effort",
            "%+.2f%%",
            "Time",
            "%.1f s",
            "MIP in 10 s",
            "%+.2f%%");
    compare(table, read(folder.resolve("G53.DAT"), false), 74634);
    compare(table, read(folder.resolve("G62.DAT"), false), 61746);
    compare(table, read(folder.resolve("G72.DAT"), false), 287929);
    compare(table, read(folder.resolve("G30.DAT"), true), 37721);
    Table feasibility = new Table("Instance", "%s", "Normal effort", "%s", "Time", "%.1f s");
    for (Path file : files(folder)) {
      if (!String.valueOf(file.getFileName()).startsWith("G")) {
        Timed<String> verdict = Timed.of(() -> verdict(read(file, false)));
        feasibility.row(String.valueOf(file.getFileName()), verdict.result(), verdict.seconds());
      }
    }
  }

  private static void compare(Table table, Study study, double optimum) {
    Timed<Plan> ours = Timed.of(() -> plan(study, HIGH));
    Plan mip = plan(study, new Solve(Solve.Search.MIP, 0.0, null, 10.0));
    table.row(
        study.name(),
        optimum,
        100 * (ours.result().cost() / optimum - 1),
        ours.seconds(),
        100 * (mip.cost() / optimum - 1));
  }

  private static String verdict(Study study) {
    try {
      Plan plan = plan(study, Solve.DEFAULT);
      return "cost %.0f, gap %.2f%%"
          .formatted(plan.cost(), 100 * (1 - Objects.requireNonNull(plan.bound()) / plan.cost()));
    } catch (NoFeasiblePlanException none) {
      return String.valueOf(none.getMessage());
    }
  }

  private static Plan plan(Study study, Solve solve) {
    return Plants.plan(study, new Method.Deterministic(SafetyStock.NONE, solve));
  }

  static List<Path> files(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".DAT")).sorted().toList();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  static Study read(Path file, boolean unitTimes) {
    String yaml = Trigeiro.toYaml(file);
    try {
      Path copy = Files.createTempFile("trigeiro", ".yaml");
      try {
        return Studies.read(
            Files.writeString(
                copy, unitTimes ? yaml.replaceAll("unitTime: [\\d.]+", "unitTime: 1") : yaml));
      } finally {
        Files.delete(copy);
      }
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}

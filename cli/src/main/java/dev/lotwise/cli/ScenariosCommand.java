package dev.lotwise.cli;

import dev.lotwise.experiments.internal.Figure;
import dev.lotwise.formats.internal.output.OutputFolder;
import dev.lotwise.formats.internal.output.ScenarioTables;
import dev.lotwise.formats.internal.study.StudyFile;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "scenarios",
    description = "Write the demand and setup times that a run's replications meet.")
final class ScenariosCommand extends StudyCommand {
  private static final String DEMAND = "demand.csv";
  private static final String SETUP_TIMES = "setup-times.csv";

  @Mixin final OutOption out = new OutOption();
  @Mixin final SeedOption seed = new SeedOption();

  @Option(
      names = "--count",
      paramLabel = "N",
      converter = Count.OfReplications.class,
      description = "The number of scenarios. Default: ${DEFAULT-VALUE}.")
  int count = 100;

  ScenariosCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(StudyFile read) {
    OutputFolder folder = out.check(file, read, List.of(DEMAND, SETUP_TIMES));
    ScenarioTables tables =
        new ScenarioTables(experiment(seed.applyTo(read.study()))::scenario, count);
    folder.write(Map.of(DEMAND, tables.demand(), SETUP_TIMES, tables.setupTimes()));
    terminal
        .out()
        .println(
            Figure.count(count, "scenario")
                + ": "
                + folder.resolve(DEMAND)
                + " and "
                + SETUP_TIMES);
  }
}

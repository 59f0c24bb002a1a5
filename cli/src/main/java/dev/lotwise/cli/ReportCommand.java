package dev.lotwise.cli;

import dev.lotwise.experiments.Comparison;
import dev.lotwise.formats.internal.output.Content;
import dev.lotwise.formats.internal.output.OutputFolder;
import dev.lotwise.formats.internal.output.ResultsReader;
import dev.lotwise.reports.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write the report again, from a results.json.")
final class ReportCommand implements Runnable {
  static final String REPORT = "report.html";

  private final Terminal terminal;

  @Parameters(paramLabel = "RESULTS", description = "A results.json that run wrote.")
  Path results = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write to. Default: that of RESULTS.")
  @Nullable Path out;

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Comparison comparison = ResultsReader.read(results, terminal::warn);
    OutputFolder folder =
        OutputFolder.check(
            out == null ? results.resolveSibling("") : out, List.of(REPORT), List.of(results));
    folder.write(Map.of(REPORT, Content.text(Report.html(comparison))));
    terminal.out().println("Report: " + folder.resolve(REPORT));
  }
}

package dev.lotwise.cli;

import dev.lotwise.formats.BadInputException;
import dev.lotwise.formats.internal.study.Trigeiro;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Print a benchmark instance as a study.")
final class ImportCommand implements Runnable {
  private final Terminal terminal;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "FORMAT",
      description = "trigeiro: an instance of Trigeiro, Thomas and McClain (1989).")
  String format = "";

  @Parameters(paramLabel = "FILE", description = "The instance.")
  Path file = Path.of("");

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (!format.equalsIgnoreCase("trigeiro")) {
      throw new BadInputException(
          "--format " + format + " is not supported by this version of Lotwise. Use trigeiro.");
    }
    terminal.out().print(Trigeiro.toYaml(file));
  }
}

package dev.lotwise.cli;

import dev.lotwise.formats.BadInputException;
import dev.lotwise.formats.internal.study.Pigment;
import dev.lotwise.formats.internal.study.Trigeiro;
import java.nio.file.Path;
import java.util.Locale;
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
      description = {
        "trigeiro: an instance of Trigeiro, Thomas and McClain (1989).",
        "psp: pigment sequencing, CSPLib problem 058."
      })
  String format = "";

  @Parameters(paramLabel = "FILE", description = "The instance.")
  Path file = Path.of("");

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    String study =
        switch (format.toLowerCase(Locale.ROOT)) {
          case "trigeiro" -> Trigeiro.toYaml(file);
          case "psp" -> Pigment.toYaml(file);
          default ->
              throw new BadInputException(
                  "--format " + format + " is not a known format. Use trigeiro or psp.");
        };
    terminal.out().print(study);
  }
}

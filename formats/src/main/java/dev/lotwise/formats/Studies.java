package dev.lotwise.formats;

import dev.lotwise.experiments.Study;
import dev.lotwise.formats.internal.study.Pigment;
import dev.lotwise.formats.internal.study.StudyFile;
import dev.lotwise.formats.internal.study.Trigeiro;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads studies. Every method throws a {@link BadInputException} that lists all the faults of its
 * file.
 */
public final class Studies {
  private Studies() {}

  /** Reads a YAML or JSON study, and logs its warnings through {@link System.Logger}. */
  public static Study read(Path file) {
    System.Logger log = System.getLogger(Studies.class.getName());
    return read(file, warning -> log.log(System.Logger.Level.WARNING, warning));
  }

  /** Reads a YAML or JSON study, and passes on whatever is allowed but may not be meant. */
  public static Study read(Path file, Consumer<String> warnings) {
    StudyFile read = StudyFile.read(file);
    read.warnings().forEach(warnings);
    return read.study();
  }

  /** Reads an instance of the pigment sequencing problem (CSPLib 058). */
  public static Study readPigment(Path file) {
    return StudyFile.parse(file, Pigment.toYaml(file)).study();
  }

  /** Reads an instance of Trigeiro, Thomas and McClain (1989), with one deterministic strategy. */
  public static Study readTrigeiro(Path file) {
    return StudyFile.parse(file, Trigeiro.toYaml(file)).study();
  }
}

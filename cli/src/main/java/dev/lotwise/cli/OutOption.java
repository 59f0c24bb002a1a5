package dev.lotwise.cli;

import dev.lotwise.formats.internal.input.TextFile;
import dev.lotwise.formats.internal.output.OutputFolder;
import dev.lotwise.formats.internal.study.StudyFile;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The folder that a study's files go to. */
final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write to. Default: lotwise-out/NAME, for a study in NAME.yaml.")
  @Nullable Path folder;

  OutputFolder check(Path study, StudyFile read, Collection<String> names) {
    return OutputFolder.check(
        folder == null ? Path.of("lotwise-out", TextFile.stem(study)) : folder,
        names,
        read.inputs());
  }
}

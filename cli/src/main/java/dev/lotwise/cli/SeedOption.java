package dev.lotwise.cli;

import dev.lotwise.experiments.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A seed that replaces the study's. */
final class SeedOption {
  @Option(names = "--seed", paramLabel = "N", description = "Replaces the study's seed.")
  @Nullable Long seed;

  Study applyTo(Study study) {
    return seed == null ? study : study.withSeed(seed);
  }
}

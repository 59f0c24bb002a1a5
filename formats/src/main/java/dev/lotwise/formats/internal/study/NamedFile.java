package dev.lotwise.formats.internal.study;

import dev.lotwise.formats.internal.input.Node;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds a file that a study names. */
final class NamedFile {
  private NamedFile() {}

  /** The path relative to the study; empty after a fault. */
  static Optional<Path> of(Node node) {
    String name = node.text("");
    if (name.isEmpty()) {
      return Optional.empty();
    }
    try {
      // A study written on Windows must run elsewhere too.
      Path file = node.file().resolveSibling(name.replace('\\', '/'));
      if (Files.exists(file)) {
        return Optional.of(file);
      }
      node.fault(
          "names the file " + file + ", which does not exist. Paths are relative to the study.");
    } catch (InvalidPathException e) {
      node.fault("is not a valid path: " + e.getReason() + ".");
    }
    return Optional.empty();
  }
}

package dev.lotwise.formats.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What goes into one output file. */
@FunctionalInterface
public interface Content {
  void writeTo(Path file) throws IOException;

  static Content text(String text) {
    return file -> Files.write(file, text.getBytes(UTF_8));
  }
}

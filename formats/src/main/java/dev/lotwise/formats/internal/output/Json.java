package dev.lotwise.formats.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lotwise.formats.internal.input.FormatVersion;

/** Writes JSON with the same bytes on every system. */
final class Json {
  // The JDK's own spelling of a double changed in Java 19; Jackson's does not depend on it.
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build());

  private Json() {}

  /** An object that starts with the format version. */
  static ObjectNode document() {
    return MAPPER.createObjectNode().put("lotwise", FormatVersion.CURRENT);
  }

  static Content content(ObjectNode document) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return file ->
        Content.text(MAPPER.writer(layout).writeValueAsString(document) + "\n").writeTo(file);
  }
}

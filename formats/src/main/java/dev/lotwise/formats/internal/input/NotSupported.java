package dev.lotwise.formats.internal.input;

import java.util.Map;
import java.util.Set;

/**
 * What the study format reserves and this version cannot do. Each is refused by name. To lift one,
 * delete it here and read it. A place is a path without its list indices.
 */
final class NotSupported {

  private static final Map<String, Set<String>> VALUES =
      Map.of("strategies.calibrate", Set.of("true"));

  /** Columns that would change a table's meaning, and so cannot be passed over. */
  private static final Set<String> COLUMNS = Set.of("probability", "prob", "weight");

  private NotSupported() {}

  static boolean value(String path, String value) {
    return VALUES.getOrDefault(place(path), Set.of()).contains(value);
  }

  static boolean column(String name) {
    return COLUMNS.contains(Spelling.bare(name));
  }

  private static String place(String path) {
    return path.replaceAll("\\[\\d+]", "");
  }
}

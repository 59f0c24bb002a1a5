package dev.lotwise.benchmarks;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints a Markdown table, a row at a time. */
final class Table {
  private final String format;

  /** Takes a heading and a format for each column in turn. */
  Table(String... columns) {
    System.out.println("\n" + joined(columns, 0) + "\n" + "|---".repeat(columns.length / 2) + "|");
    format = joined(columns, 1);
  }

  void row(Object... cells) {
    System.out.println(String.format(format, cells));
  }

  private static String joined(String[] columns, int offset) {
    return IntStream.range(0, columns.length / 2)
        .mapToObj(k -> columns[2 * k + offset])
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}

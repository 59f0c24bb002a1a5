package dev.lotwise.formats.internal.study;

import dev.lotwise.formats.BadInputException;
import dev.lotwise.formats.internal.input.Faults;
import dev.lotwise.formats.internal.input.TextFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A benchmark file of whitespace-separated numbers, read row by row up to its first fault. */
final class NumberRows {
  private record Row(int line, List<String> words) {
    boolean isNumeric() {
      return words.stream().allMatch(word -> word.matches("\\d+\\.?\\d*|\\.\\d+"));
    }
  }

  private final Path file;
  private final String format;
  private final Faults faults = new Faults();
  private final Deque<Row> rows = new ArrayDeque<>();
  private int line;

  NumberRows(Path file, String format) {
    this.file = file;
    this.format = format;
    List<String> lines =
        TextFile.read(file, faults).orElseThrow(faults::exception).lines().toList();
    for (int at = 0; at < lines.size(); at++) {
      String words = lines.get(at).replaceAll("\\h+", " ").strip();
      if (!words.isEmpty()) {
        rows.add(new Row(at + 1, List.of(words.split(" "))));
      }
    }
  }

  /** The lengths of the rows of numbers that follow, up to the end or the first text. */
  List<Integer> widthsAhead() {
    return rows.stream().takeWhile(Row::isNumeric).map(row -> row.words().size()).toList();
  }

  /** The next row, which must hold so many numbers. */
  List<String> next(int count, String what) {
    Row row = rows.poll();
    if (row == null) {
      throw fault("the file ends before " + what + ".");
    }
    line = row.line();
    if (row.words().size() != count || !row.isNumeric()) {
      throw fault(
          "expected %s: %s of 0 or more. Is this a %s file?"
              .formatted(what, count + (count == 1 ? " number" : " numbers"), format));
    }
    return row.words().stream()
        .map(word -> new BigDecimal(word).stripTrailingZeros().toPlainString())
        .toList();
  }

  /** A fault of the row that comes next. */
  BadInputException faultAhead(String message) {
    line = rows.getFirst().line();
    return fault(message);
  }

  /** A fault of the row last read. */
  BadInputException fault(String message) {
    faults.add(file, line, message);
    return faults.exception();
  }
}

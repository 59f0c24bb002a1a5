package dev.lotwise.formats.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import dev.lotwise.formats.internal.input.CellText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a table row by row, so that a spreadsheet opens it as it is meant. */
final class Csv {
  private final CsvGenerator out;
  private boolean beyondAscii;

  private Csv(CsvGenerator out) {
    this.out = out;
  }

  static Content table(List<String> header, Consumer<Csv> rows) {
    return file -> {
      Csv csv;
      try (CsvGenerator out =
          new CsvFactory().createGenerator(Files.newBufferedWriter(file, UTF_8))) {
        csv = new Csv(out.enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING));
        csv.row(header.toArray());
        rows.accept(csv);
      } catch (UncheckedIOException e) {
        throw new IOException(e.getMessage(), e);
      }
      if (csv.beyondAscii) {
        markAsUtf8(file);
      }
    };
  }

  /** Writes text and numbers; a null leaves its cell empty. */
  void row(@Nullable Object... cells) {
    try {
      out.writeStartArray();
      for (Object cell : cells) {
        out.writeString(spell(cell));
      }
      out.writeEndArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private String spell(@Nullable Object cell) {
    if (cell instanceof String text) {
      beyondAscii |= text.chars().anyMatch(letter -> letter > 127);
      return CellText.guard(text);
    }
    if (cell instanceof Double number) {
      return plain(number);
    }
    return cell == null ? "" : cell.toString();
  }

  static String plain(double number) {
    return new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros().toPlainString();
  }

  /**
   * Excel needs the byte-order mark to read UTF-8. Scripts trip over it, so plain ASCII goes
   * without.
   */
  private static void markAsUtf8(Path file) throws IOException {
    Path marked = file.resolveSibling(file.getFileName() + ".marked");
    try (OutputStream out = Files.newOutputStream(marked)) {
      out.write("\uFEFF".getBytes(UTF_8));
      Files.copy(file, out);
    }
    Files.move(marked, file, StandardCopyOption.REPLACE_EXISTING);
  }
}

package dev.lotwise.formats.internal.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Delimited text, split into trimmed cells, without its empty rows.
 *
 * @param brokenLine where a quote left open or astray stopped the splitting; 0 if none did
 */
record Grid(char delimiter, List<Row> rows, int brokenLine) {
  private static final Pattern PADDING = Pattern.compile("^[\\h\\v\\u200B]+|[\\h\\v\\u200B]+$");

  record Row(int line, List<String> cells) {}

  static Grid split(String text, char delimiter, int mostRows) {
    List<Row> rows = new ArrayList<>();
    int line = 1;
    // Trimming lets a quote follow a space, but would swallow empty cells between tabs.
    CsvFactory csv = new CsvFactory().configure(CsvParser.Feature.TRIM_SPACES, delimiter != '\t');
    try (CsvParser parser = csv.createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(delimiter));
      while (rows.size() < mostRows && parser.nextToken() == JsonToken.START_ARRAY) {
        line = parser.currentLocation().getLineNr();
        List<String> cells = new ArrayList<>();
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          cells.add(PADDING.matcher(parser.getText()).replaceAll(""));
        }
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(line, cells));
        }
      }
      return new Grid(delimiter, rows, 0);
    } catch (JsonProcessingException e) {
      return new Grid(delimiter, rows, line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

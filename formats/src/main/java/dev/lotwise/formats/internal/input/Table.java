package dev.lotwise.formats.internal.input;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The one reader of CSV input. It finds the delimiter, the header row and the decimal mark. */
public final class Table {
  private static final int MOST_TITLE_ROWS = 30;

  /** A column that a reader wants. Headers match whatever their case, spaces and punctuation. */
  public record Column(String name, boolean numeric, boolean required) {
    public static Column text(String name) {
      return new Column(name, false, true);
    }

    public static Column number(String name) {
      return new Column(name, true, true);
    }

    public Column optional() {
      return new Column(name, numeric, false);
    }

    private boolean isNamed(String header) {
      return Spelling.bare(header).equals(Spelling.bare(name));
    }
  }

  private final Path file;
  private final Faults faults;
  private final List<Column> wanted;
  private final Map<Integer, Column> found = new LinkedHashMap<>();

  private Table(Path file, Faults faults, List<Column> wanted) {
    this.file = file;
    this.faults = faults;
    this.wanted = wanted;
  }

  /**
   * Each row as a map from column name to cell, without its empty cells; empty after a fault that
   * stops the reading.
   */
  public static Optional<List<Node>> read(Path file, List<Column> columns, Faults faults) {
    return TextFile.read(file, faults).flatMap(new Table(file, faults, columns)::parse);
  }

  private Optional<List<Node>> parse(String text) {
    Grid grid = Grid.split(text, delimiter(text), Integer.MAX_VALUE);
    if (grid.brokenLine() > 0) {
      faults.add(
          file,
          grid.brokenLine(),
          "a quote in this row is left open or out of place. Close it, and double any quote inside"
              + " a cell.");
      return Optional.empty();
    }
    Optional<Grid.Row> header =
        grid.rows().stream().limit(MOST_TITLE_ROWS).max(Comparator.comparingLong(this::matches));
    if (header.isEmpty() || matches(header.get()) == 0) {
      faults.add(file, 0, "has no header row. Start it with " + String.join(",", names()) + ".");
      return Optional.empty();
    }
    if (!readHeader(header.get())) {
      return Optional.empty();
    }
    int top = grid.rows().indexOf(header.get());
    for (Grid.Row title : grid.rows().subList(0, top)) {
      if (!title.cells().get(0).startsWith("sep=")) {
        faults.warn(file, title.line(), "this row is above the header and was left out.");
      }
    }
    List<Grid.Row> body =
        grid.rows().stream()
            .skip(top)
            .filter(row -> !row.cells().equals(header.get().cells()))
            .toList();
    return decimalMark(body, grid.delimiter())
        .map(mark -> body.stream().map(row -> node(row, header.get(), mark)).toList());
  }

  /** The delimiter under which one row names the most columns. */
  private char delimiter(String text) {
    return Stream.of(',', ';', '\t', '|')
        .max(
            Comparator.comparingLong(
                delimiter ->
                    Grid.split(text, delimiter, MOST_TITLE_ROWS).rows().stream()
                        .mapToLong(this::matches)
                        .max()
                        .orElse(0)))
        .orElseThrow();
  }

  private long matches(Grid.Row row) {
    return wanted.stream().filter(column -> row.cells().stream().anyMatch(column::isNamed)).count();
  }

  private List<String> names() {
    return wanted.stream().map(Column::name).toList();
  }

  private boolean readHeader(Grid.Row header) {
    int before = faults.count();
    for (int at = 0; at < header.cells().size(); at++) {
      String name = header.cells().get(at);
      Column column = wanted.stream().filter(known -> known.isNamed(name)).findFirst().orElse(null);
      if (column == null) {
        passOver(name, header.line());
      } else if (found.containsValue(column)) {
        faults.add(file, header.line(), "the column " + name + " appears twice. Keep one.");
      } else {
        found.put(at, column);
      }
    }
    for (Column column : wanted) {
      if (column.required() && !found.containsValue(column)) {
        faults.add(
            file,
            header.line(),
            "the column "
                + column.name()
                + " is missing. The columns are "
                + String.join(", ", names())
                + ".");
      }
    }
    return faults.count() == before;
  }

  private void passOver(String column, int line) {
    if (NotSupported.column(column) && names().contains("probability")) {
      faults.add(file, line, "the column " + column + " is not known. Name it probability.");
    } else if (NotSupported.column(column)) {
      faults.add(
          file,
          line,
          "the column " + column + " is not supported by this version of Lotwise. Remove it.");
    } else if (Spelling.nearest(column, names()).isPresent()) {
      faults.add(
          file, line, column + " is not a known column. " + Spelling.advice(column, names()));
    } else if (!column.isEmpty()) {
      faults.warn(file, line, "the column " + column + " is not used.");
    }
  }

  private record Cell(int line, String text) {}

  /** The mark that the table's numbers show; empty if they show both, or leave 1.234 in doubt. */
  private Optional<DecimalMark> decimalMark(List<Grid.Row> body, char delimiter) {
    Optional<Cell> point = firstNumber(body, DecimalMark.POINT::isShownBy);
    Optional<Cell> comma = firstNumber(body, DecimalMark.COMMA::isShownBy);
    if (point.isPresent() && comma.isPresent()) {
      faults.add(
          file,
          comma.get().line(),
          comma.get().text()
              + " has a decimal comma, but "
              + point.get().text()
              + " on line "
              + point.get().line()
              + " has a decimal point. Use one of them throughout.");
      return Optional.empty();
    }
    if (point.isPresent() || comma.isPresent()) {
      return Optional.of(point.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA);
    }
    // Where commas separate the cells, a point is a decimal point.
    Optional<Cell> doubt =
        firstNumber(
            body,
            text -> DecimalMark.isAmbiguous(text) && (delimiter != ',' || text.contains(",")));
    doubt.ifPresent(
        cell ->
            faults.add(
                file,
                cell.line(),
                cell.text()
                    + " is ambiguous: its mark may separate thousands or decimals. Write "
                    + cell.text().replaceAll("[.,]", "")
                    + " or "
                    + cell.text()
                    + "0."));
    return doubt.isPresent() ? Optional.empty() : Optional.of(DecimalMark.POINT);
  }

  private Optional<Cell> firstNumber(List<Grid.Row> body, Predicate<String> test) {
    for (Grid.Row row : body) {
      for (int at = 0; at < row.cells().size(); at++) {
        Column column = found.get(at);
        if (column != null && column.numeric() && test.test(row.cells().get(at))) {
          return Optional.of(new Cell(row.line(), row.cells().get(at)));
        }
      }
    }
    return Optional.empty();
  }

  private Node node(Grid.Row row, Grid.Row header, DecimalMark mark) {
    Map<String, Tree.Entry> entries = new LinkedHashMap<>();
    for (int at = 0; at < row.cells().size(); at++) {
      String cell = row.cells().get(at);
      Column column = found.get(at);
      if (cell.isEmpty()) {
        continue;
      }
      // A first column with no name is the row index that R and pandas write.
      boolean unnamed = at > 0 && (at >= header.cells().size() || header.cells().get(at).isEmpty());
      if (column != null) {
        String text = column.numeric() ? mark.read(cell).orElse(cell) : CellText.unguard(cell);
        entries.put(
            column.name(), new Tree.Entry(row.line(), new Tree.Scalar(row.line(), text, false)));
      } else if (unnamed) {
        faults.add(
            file,
            row.line(),
            "the cell "
                + cell
                + " is under no header. Remove it, or put quotes around a value with a comma in"
                + " it.");
      }
    }
    return Node.root(file, faults, new Tree.Mapping(row.line(), entries));
  }
}

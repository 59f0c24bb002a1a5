package dev.lotwise.formats.internal.study;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.lotwise.formats.internal.input.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Converts an instance of Trigeiro, Thomas and McClain (1989). Its rows are: items and periods; the
 * number of lines; capacity; for each item its unit time, holding cost, setup time and setup cost;
 * demand, a row for each period, in blocks of at most 15 items; and a text trailer.
 */
public final class Trigeiro {
  private static final int BLOCK = 15;

  private final Path file;
  private final NumberRows rows;

  private Trigeiro(Path file) {
    this.file = file;
    rows = new NumberRows(file, "Trigeiro");
  }

  public static String toYaml(Path file) {
    return new Trigeiro(file).convert();
  }

  private String convert() {
    List<String> size = rows.next(2, "the numbers of items and periods");
    if (!size.stream().allMatch(count -> count.matches("[1-9]\\d{0,4}"))) {
      throw rows.fault("the numbers of items and periods must be whole, from 1 to 99999.");
    }
    int items = Integer.parseInt(size.get(0));
    int periods = Integer.parseInt(size.get(1));
    if (!rows.next(1, "the number of lines").get(0).equals("1")) {
      throw rows.fault("the number of lines must be 1.");
    }
    String capacity = rows.next(1, "the capacity").get(0);
    List<List<String>> figures = new ArrayList<>();
    for (int item = 1; item <= items; item++) {
      figures.add(
          rows.next(4, "unit time, holding cost, setup time and setup cost of item " + item));
    }
    List<List<String>> demand = demand(items, periods);
    if (!rows.widthsAhead().isEmpty()) {
      throw rows.faultAhead(
          "there is more demand than "
              + items
              + " items and "
              + periods
              + " periods need. Check the first row.");
    }
    return yaml(periods, capacity, figures, demand);
  }

  private List<List<String>> demand(int items, int periods) {
    List<List<String>> demand = Stream.<List<String>>generate(ArrayList::new).limit(items).toList();
    for (int first = 0; first < items; first += BLOCK) {
      int width = Math.min(BLOCK, items - first);
      for (int period = 1; period <= periods; period++) {
        List<String> row =
            rows.next(
                width,
                "the demand of items "
                    + (first + 1)
                    + " to "
                    + (first + width)
                    + " in period "
                    + period);
        for (int at = 0; at < width; at++) {
          demand.get(first + at).add(row.get(at));
        }
      }
    }
    return demand;
  }

  private String yaml(
      int periods, String capacity, List<List<String>> figures, List<List<String>> demand) {
    StringBuilder items = new StringBuilder();
    StringBuilder makes = new StringBuilder();
    for (int at = 0; at < figures.size(); at++) {
      String id = "item-" + (at + 1);
      List<String> item = figures.get(at);
      items.append(
          "  - {id: %s, holdingCost: %s, demand: %s}\n".formatted(id, item.get(1), demand.get(at)));
      makes.append(
          "      - {item: %s, unitTime: %s, setupTime: %s, setupCost: %s}\n"
              .formatted(id, item.get(0), item.get(2), item.get(3)));
    }
    return """
    # An instance of Trigeiro, Thomas and McClain (1989), Management Science 35(3).
    lotwise: 1
    name: %s
    periods: %s
    items:
    %slines:
      - id: machine
        capacity: %s
        makes:
    %sstrategies:
      - {name: Deterministic, method: deterministic}
    """
        .formatted(
            TextNode.valueOf("Trigeiro " + TextFile.stem(file)), periods, items, capacity, makes);
  }
}

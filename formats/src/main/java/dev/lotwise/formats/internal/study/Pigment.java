package dev.lotwise.formats.internal.study;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.lotwise.formats.internal.input.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Converts an instance of the pigment sequencing problem (CSPLib 058). Its rows are: periods;
 * items; for each item the units due in each period; the holding cost; the changeover costs, a row
 * for each predecessor; and the optimum, or two bounds on it.
 */
public final class Pigment {
  private final Path file;
  private final NumberRows rows;

  private Pigment(Path file) {
    this.file = file;
    rows = new NumberRows(file, "psp");
  }

  public static String toYaml(Path file) {
    return new Pigment(file).convert();
  }

  private String convert() {
    int periods = count("periods");
    int items = count("items");
    List<List<String>> due = new ArrayList<>();
    for (int item = 1; item <= items; item++) {
      due.add(rows.next(periods, "the units of item " + item + " due in each period"));
    }
    String holdingCost = rows.next(1, "the holding cost").get(0);
    List<List<String>> matrix = matrix(items);
    return yaml(periods, due, holdingCost, matrix, optimum());
  }

  private int count(String what) {
    String count = rows.next(1, "the number of " + what).get(0);
    if (!count.matches("[1-9]\\d{0,4}")) {
      throw rows.fault("the number of " + what + " must be whole, from 1 to 99999.");
    }
    return Integer.parseInt(count);
  }

  private List<List<String>> matrix(int items) {
    List<Integer> widths = rows.widthsAhead();
    if (!widths.isEmpty() && widths.get(0) != items) {
      int width = widths.get(0);
      long height = widths.stream().takeWhile(other -> other == width).count();
      throw rows.faultAhead(
          "the file has %s items, but its changeover matrix is %s by %s. It needs a row and a"
                  .formatted(items, height, width)
              + " column for each item. Correct one or the other.");
    }
    List<List<String>> matrix = new ArrayList<>();
    for (int from = 0; from < items; from++) {
      matrix.add(rows.next(items, "the changeover costs from item " + (from + 1)));
      if (!matrix.get(from).get(from).equals("0")) {
        throw rows.fault("the changeover from item " + (from + 1) + " to itself must cost 0.");
      }
    }
    return matrix;
  }

  /** A comment on the optimum, if the file states one. */
  private String optimum() {
    List<Integer> widths = rows.widthsAhead();
    if (widths.isEmpty()) {
      return "";
    }
    if (widths.size() > 1 || widths.get(0) > 2) {
      throw rows.faultAhead(
          "only the optimum may follow the changeover matrix. Check the number of items.");
    }
    return "# The file gives the optimum as %s.\n"
        .formatted(String.join(" to ", rows.next(widths.get(0), "the optimum")));
  }

  private String yaml(
      int periods,
      List<List<String>> due,
      String holdingCost,
      List<List<String>> matrix,
      String optimum) {
    StringBuilder items = new StringBuilder();
    StringBuilder makes = new StringBuilder();
    StringBuilder costs = new StringBuilder();
    for (int at = 0; at < due.size(); at++) {
      String id = "item-" + (at + 1);
      items.append(
          "  - {id: %s, holdingCost: %s, demand: %s}\n".formatted(id, holdingCost, due.get(at)));
      makes.append("      - {item: %s}\n".formatted(id));
      costs.append("        - %s\n".formatted(matrix.get(at)));
    }
    return """
    # An instance of the pigment sequencing problem, CSPLib 058. The first setup is free.
    %slotwise: 1
    name: %s
    periods: %s
    items:
    %slines:
      - id: machine
        capacity: 1
        setups: discrete
        idleKeepsSetup: true
        makes:
    %s    changeovers:
          cost:
    %sstrategies:
      - {name: Optimal, method: deterministic, solve: {search: mip, gap: 0}}
      - {name: High effort, method: deterministic, solve: {effort: high}}
    """
        .formatted(optimum, TextNode.valueOf(TextFile.stem(file)), periods, items, makes, costs);
  }
}

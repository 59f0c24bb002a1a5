package dev.lotwise.formats.internal.study;

import dev.lotwise.experiments.internal.Figure;
import dev.lotwise.formats.internal.input.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number for each pair of a line's items, with 0 from an item to itself. */
final class Matrix {
  private final double[][] values;

  private Matrix(double[][] values) {
    this.values = values;
  }

  /** Null if the node is absent or has the wrong number of rows. */
  static @Nullable Matrix read(Node node, int size) {
    if (!node.isList()) {
      node.expected("a list of rows, as in [[0, 5], [7, 0]]");
      return null;
    }
    List<Node> rows = node.list();
    if (!fits(node, "row", size)) {
      return null;
    }
    double[][] values = new double[size][size];
    for (int from = 0; from < size; from++) {
      Node row = rows.get(from);
      if (!row.isList()) {
        row.expected("a row of numbers in [brackets]");
      } else if (fits(row, "value", size)) {
        List<Node> cells = row.list();
        values[from] = cells.stream().mapToDouble(cell -> cell.amount(0)).toArray();
        if (values[from][from] != 0) {
          cells.get(from).fault("is from an item to itself, which needs no setup. Write 0.");
        }
      }
    }
    return new Matrix(values);
  }

  private static boolean fits(Node list, String part, int size) {
    int count = list.list().size();
    if (count != size) {
      list.fault(
          "has %s for %s. Give one for each item, in the order of items or else of makes."
              .formatted(Figure.count(count, part), Figure.count(size, "item")));
    }
    return count == size;
  }

  double at(int from, int to) {
    return values[from][to];
  }
}

package dev.lotwise.formats;

import java.util.List;
import java.util.Map;

/**
 * Tables 7 to 9 of Seeanner and Meyr (2013). Products count from 1, and product 0 is a shutdown.
 *
 * @param uses by predecessor and successor, the units used
 */
@SuppressWarnings("ArrayRecordComponent")
record FlowLineTables(
    int periods,
    double maxOvertime,
    List<Product> products,
    List<Machine> lines,
    Map<List<Integer>, Double> uses) {
  record Product(
      double maxStock, double holding, double price, double maxPurchase, double... demand) {}

  record Machine(
      int[] products,
      double[] unitTime,
      double[][] setups,
      int initial,
      double unitCost,
      double minLot,
      double maxWip,
      double standby) {}

  double use(int predecessor, int successor) {
    return uses.getOrDefault(List.of(predecessor, successor), 0.0);
  }

  static FlowLineTables serial() {
    double[][] moulding = {{0, 8}, {8, 0}};
    return new FlowLineTables(
        4,
        80,
        List.of(
            new Product(15, 8, 100, 100, 3, 5, 5, 5),
            new Product(10, 8, 100, 100, 2, 4, 6, 8),
            new Product(10, 2, 0, 0),
            new Product(10, 2, 0, 0),
            new Product(100, 1, 4, 100),
            new Product(100, 1, 4, 100)),
        List.of(
            new Machine(ids(1, 2), row(3, 3), new double[][] {{0, 6}, {8, 0}}, 1, 1, 1, 100, 0),
            new Machine(ids(3, 4), row(1, 1), new double[][] {{0, 2}, {12, 0}}, 3, 1, 10, 10, 0),
            new Machine(ids(5, 6), row(4, 3), moulding, 5, 1, 1, 0, 0),
            new Machine(ids(5, 6), row(4, 3), moulding, 6, 2, 1, 0, 0)),
        Map.of(List.of(3, 1), 6.0, List.of(4, 2), 6.0, List.of(5, 3), 1.0, List.of(6, 4), 1.0));
  }

  static FlowLineTables divergent() {
    double[][] cutting = {{0, 1, 1, 2}, {2, 0, 3, 1}, {3, 4, 0, 1}, {5, 3, 2, 0}};
    return new FlowLineTables(
        3,
        80,
        List.of(
            new Product(100, 3, 100, 100, 0, 6, 6),
            new Product(100, 3, 100, 100, 0, 6, 6),
            new Product(100, 3, 100, 100, 2, 6, 6),
            new Product(100, 3, 100, 100, 3, 6, 6),
            new Product(0, 0, 100, 100),
            new Product(0, 0, 100, 100)),
        List.of(
            new Machine(ids(1, 2, 3, 4), row(3, 4, 3, 4), cutting, 1, 1, 1, 100, 0),
            new Machine(ids(2, 4), row(8, 8), new double[][] {{0, 2}, {4, 0}}, 2, 2, 1, 100, 0),
            new Machine(ids(5, 6), row(4, 2), new double[][] {{0, 2}, {6, 0}}, 6, 1, 1, 0, 0)),
        Map.of(List.of(5, 1), 2.0, List.of(5, 2), 1.0, List.of(6, 3), 2.0, List.of(6, 4), 1.0));
  }

  /**
   * Product 0 is left out on the two lines where a changeover to it takes longer than the horizon.
   */
  static FlowLineTables general() {
    double[][] filling = {{0, 4, 8, 8}, {4, 0, 8, 8}, {6, 6, 0, 4}, {6, 6, 4, 0}};
    double[][] pressing = {{0, 12, 12}, {0, 0, 8}, {0, 6, 0}};
    return new FlowLineTables(
        3,
        0,
        List.of(
            new Product(100, 8, 200, 100, 0, 0, 7),
            new Product(100, 8, 200, 100, 0, 5, 5),
            new Product(100, 7, 200, 100, 0, 5, 6),
            new Product(100, 12, 200, 100, 0, 4, 5),
            new Product(100, 1, 200, 100),
            new Product(0, 0, 200, 100),
            new Product(0, 0, 200, 100),
            new Product(100, 2, 200, 100)),
        List.of(
            new Machine(ids(1, 2, 3, 4), row(6, 6, 3, 3), filling, 1, 1, 1, 200, 0),
            new Machine(ids(6, 7), row(6, 6), new double[][] {{0, 4}, {4, 0}}, 6, 1, 1, 200, 0),
            new Machine(ids(0, 5, 8), row(1, 8, 2), pressing, 5, 1, 1, 200, 1)),
        Map.of(
            List.of(5, 1),
            1.0,
            List.of(5, 2),
            1.0,
            List.of(6, 1),
            1.0,
            List.of(6, 3),
            0.5,
            List.of(7, 2),
            1.0,
            List.of(7, 4),
            0.5,
            List.of(8, 3),
            1.0,
            List.of(8, 4),
            1.0));
  }

  private static int[] ids(int... ids) {
    return ids;
  }

  private static double[] row(double... values) {
    return values;
  }
}

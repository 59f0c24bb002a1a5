package dev.lotwise.stochastic.internal.sample;

import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Uncertain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where scenarios lie, for their reduction: at the cumulative demands, which set the cost of stock.
 * Times are independent of demand, so the kept scenarios still hold a fair sample of them. Only
 * where demand is certain do the times decide.
 */
final class Coordinates {
  private Coordinates() {}

  /** In order of id, so that the order of a study's lists cannot change a rounding. */
  static Stream<double[]> of(ScenarioSet set) {
    List<double[]> demands =
        set.plant().items().stream()
            .map(Item::id)
            .sorted()
            .flatMap(item -> cumulativeDemand(set, item).stream())
            .filter(Coordinates::varies)
            .toList();
    return demands.isEmpty()
        ? set.plant().lines().stream()
            .sorted(Comparator.comparing(Line::id))
            .flatMap(line -> relativeTimes(set, line))
        : demands.stream();
  }

  private static List<double[]> cumulativeDemand(ScenarioSet set, String item) {
    List<double[]> sums = new ArrayList<>();
    double[] sum = new double[set.count()];
    for (int period = 1; period <= set.plant().periods(); period++) {
      double[] demand = set.demand(item, period);
      Arrays.setAll(sum, k -> sum[k] + demand[k]);
      sums.add(sum.clone());
    }
    return sums;
  }

  /** Setup and unit times differ in scale, so each is a share of its mean. */
  private static Stream<double[]> relativeTimes(ScenarioSet set, Line line) {
    return line.makes().stream()
        .sorted(Comparator.comparing(Routing::item))
        .flatMap(
            routing ->
                Stream.of(
                    set.unitTime(line.id(), routing),
                    set.setupTime(line.id(), routing.item(), randomSetup(line, routing))))
        .flatMap(times -> IntStream.rangeClosed(1, set.plant().periods()).mapToObj(times::in))
        .filter(Coordinates::varies)
        .map(
            times -> {
              double mean = set.mean(times);
              return Arrays.stream(times).map(time -> time / mean).toArray();
            });
  }

  /** The changeovers to an item share their random numbers, so one stands for all. */
  private static Uncertain randomSetup(Line line, Routing to) {
    return line.makes().stream()
        .map(Routing::item)
        .sorted()
        .map(from -> line.changeover(from, to).time())
        .filter(Uncertain::isRandom)
        .findFirst()
        .orElse(to.setupTime());
  }

  private static boolean varies(double[] values) {
    return Arrays.stream(values).anyMatch(value -> value != values[0]);
  }
}

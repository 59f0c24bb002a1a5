package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trigeiro, Thomas and McClain (1989), with the optima of Belvaux and Wolsey (2000). */
class TrigeiroPlansTest {
  /** Reads a file of 15 items at most, with all unit times taken as 1. */
  private static Study read(String name) throws IOException {
    Path file = Path.of(System.getProperty("lotwise.data", ""), "data", "trigeiro", name + ".DAT");
    assumeTrue(Files.exists(file), "lotwise.data does not hold the Trigeiro instances");
    double[] numbers =
        Pattern.compile("\\S+")
            .matcher(Files.readString(file))
            .results()
            .map(word -> word.group())
            .takeWhile(word -> word.matches("[\\d.]+"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    int items = (int) numbers[0];
    double[][] demands = new double[items][];
    Arrays.setAll(demands, i -> column(numbers, 4 + 4 * items + i, items, (int) numbers[1]));
    return KnownPlansTest.line(
        numbers[3],
        column(numbers, 5, 4, items),
        column(numbers, 7, 4, items),
        column(numbers, 6, 4, items),
        demands);
  }

  private static double[] column(double[] numbers, int first, int width, int rows) {
    return IntStream.range(0, rows).mapToDouble(row -> numbers[first + row * width]).toArray();
  }

  @ParameterizedTest
  @CsvSource({"G30, 37721", "G53, 74634", "G62, 61746"})
  void thePublishedOptimumLiesBetweenTheBoundAndAnAuditedPlan(String name, double optimum)
      throws IOException {
    Study study = read(name);
    Method method = new Method.Deterministic(SafetyStock.NONE, Solve.DEFAULT);
    Plan plan = RandomPlants.plan(study, method);
    assertThat(new Audit(study, method).cost(plan.lots())).isCloseTo(plan.cost(), within(1e-4));
    assertThat(plan.cost()).isBetween(optimum - 0.5, 1.03 * optimum);
    assertThat(plan.bound()).isBetween(0.97 * optimum, optimum + 0.5);
  }
}

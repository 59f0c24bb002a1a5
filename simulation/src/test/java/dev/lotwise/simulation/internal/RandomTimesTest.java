package dev.lotwise.simulation.internal;

import static dev.lotwise.model.Lot.fixed;
import static dev.lotwise.model.Lot.setupOnly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.model.Lot;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Series;
import dev.lotwise.model.Uncertain;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.TraceEvent.Kind;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Breakdowns, unit times, the crew and orders against closed forms, within four standard errors.
 */
class RandomTimesTest {
  private static final int RUNS = 20_000;

  private final Works works = new Works(1);

  private static void assertMean(double[] values, double expected) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(squares) / values.length));
  }

  private static double unserved(Works run) {
    return run.total(Total.UNSERVED);
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void availabilityIsThatOfATwoStateMarkovChain(boolean flowing) {
    Works shop = new Works(3);
    shop.ready("L", "a", 0.5).breakdowns = new Operation.Breakdowns(8, Works.exponential(4));
    if (flowing) {
      shop.uses("a", "part", 1);
      shop.stock.put("part", 100.0);
    }
    // Up at t with chance μ/r + (λ/r) exp(−rt), for r = λ + μ, whatever the ends of periods.
    double rate = 1 / 8.0 + 1 / 4.0;
    double upTime = 30 * (2 / 3.0) + (1 / 3.0) * (1 - Math.exp(-30 * rate)) / rate;
    assertMean(shop.sample(RUNS, run -> run.closing("a")[2] / 2, fixed(1, "L", "a", 100)), upTime);
    assertMean(
        shop.sample(RUNS, run -> run.total(Total.BROKEN_TIME), fixed(1, "L", "a", 100)),
        30 - upTime);
  }

  @Test
  void failuresArePoissonInRunningTimeAndSpareSetups() {
    Works.Machine line = works.line("L", "a").times("a", 1, 50);
    line.capacity = Series.of(1000);
    line.breakdowns = new Operation.Breakdowns(4, Uncertain.certain(1));
    double[] failures =
        works.sample(RUNS, run -> run.total(Total.BROKEN_TIME), fixed(1, "L", "a", 6));
    assertMean(failures, 1.5);
    assertMean(Arrays.stream(failures).map(count -> count == 0 ? 1 : 0).toArray(), Math.exp(-1.5));
  }

  @Test
  void aUnitTimeIsOneDrawThatALotKeepsWhenItSpills() {
    Works shop = new Works(2);
    Works.Machine line = shop.ready("L", "a", 1).times("a", Works.exponential(1), Uncertain.ZERO);
    double[] done =
        shop.sample(RUNS, run -> run.closing("a")[1] > 10 - 1e-9 ? 1 : 0, fixed(1, "L", "a", 10));
    assertMean(done, 1 - Math.exp(-2));

    line.capacity = Series.of(1e6);
    shop.run(fixed(1, "L", "a", 10));
    double whole = shop.total(Total.RUNNING_TIME);
    line.capacity = Series.of(whole / 3, 1e6);
    shop.run(fixed(1, "L", "a", 10));
    assertThat(shop.total(Total.RUNNING_TIME)).isCloseTo(whole, within(1e-9));
  }

  @Test
  void theWaitForTheCrewFollowsLindleysRecursion() {
    for (String id : List.of("a", "b", "c")) {
      Works.Machine line = works.line(id, id).times(id, Uncertain.ZERO, Works.exponential(2));
      line.crew = "fitters";
      line.capacity = Series.of(1000);
    }
    Lot[] lots = {
      setupOnly(1, "a", "a"), setupOnly(1, "b", "b"), Works.at(3, setupOnly(1, "c", "c"))
    };
    assertMean(works.sample(RUNS, run -> run.ofLine("b", Total.WAITING_TIME), lots), 2);
    // E(S − d)⁺ = exp(−d/m) (2m + d), for an Erlang S of two phases with mean m.
    assertMean(
        works.sample(RUNS, run -> run.ofLine("c", Total.WAITING_TIME), lots), Math.exp(-1.5) * 7);
  }

  @Test
  void anOrderFindsARunningLotsOutputOnlyUnderOpenDepletion() {
    works.ready("L", "a", 1);
    works.demand.put("a", Uncertain.certain(6));
    // An order at t finds t units until 6, so it lacks 6 − t, or all 6 until the lot ends.
    works.orders = new Plant.Orders(1, Plant.Depletion.OPEN);
    assertMean(works.sample(RUNS, RandomTimesTest::unserved, fixed(1, "L", "a", 6)), 1.8);
    assertThat(works.layout.isRandom()).isTrue();
    works.orders = new Plant.Orders(1, Plant.Depletion.CLOSED);
    assertMean(works.sample(RUNS, RandomTimesTest::unserved, fixed(1, "L", "a", 6)), 3.6);
    assertThat(works.sample(100, run -> run.total(Total.SHORT_PERIODS), fixed(1, "L", "a", 6)))
        .containsOnly(0);
  }

  @Test
  void ordersBeforeALotEndsAreBinomialAndAreLostOrBacklogged() {
    works.ready("L", "a", 1);
    works.demand.put("a", Uncertain.certain(4));
    works.stock.put("a", 1.0);
    works.orders = new Plant.Orders(4, Plant.Depletion.CLOSED);
    // N ~ Binomial(4, 0.5) come before the lot ends at 5, and one is served: E(N − 1)⁺.
    double expected = 2 - 1 + 1 / 16.0;
    assertMean(works.sample(RUNS, RandomTimesTest::unserved, fixed(1, "L", "a", 5)), expected);
    assertThat(works.closing("a")).containsExactly(new double[] {2}, within(1e-9));

    works.losesSales("a");
    assertMean(
        works.sample(RUNS, run -> run.total(Total.LOST_SALE_COST) / 9, fixed(1, "L", "a", 5)),
        expected);
    assertMean(works.sample(RUNS, run -> run.closing("a")[0], fixed(1, "L", "a", 5)), 2 + expected);
  }

  @Test
  void parentsSeeTheFlowUnderClosedDepletion() {
    works.ready("T", "part", 1);
    works.ready("F", "pack", 1);
    works.uses("pack", "part", 1);
    works.demand.put("pack", Uncertain.certain(10));
    works.orders = new Plant.Orders(5, Plant.Depletion.CLOSED);
    works.run(fixed(1, "T", "part", 10), fixed(1, "F", "pack", 10));
    assertThat(works.events(Kind.ORDER))
        .extracting(TraceEvent::quantity)
        .containsExactly(2.0, 2.0, 2.0, 2.0, 2.0);
    assertThat(works.closing("pack")).containsExactly(new double[] {0}, within(1e-9));
    assertThat(unserved(works)).isEqualTo(10);
  }
}

package dev.lotwise.simulation.internal;

import static dev.lotwise.model.Lot.fixed;
import static dev.lotwise.simulation.internal.Works.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.model.Lot;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Series;
import dev.lotwise.model.Yield;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.TraceEvent.Kind;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Line F makes a pack in 1 from two parts, which line T makes. Both have 10 and are set up. */
class ComponentsTest {
  private static final Offset<Double> EXACT = within(1e-9);

  private final Works works = new Works(2);
  private final Works.Machine tank = works.ready("T", "part", 0.5);
  private final Works.Machine filler = works.ready("F", "pack", 1);

  ComponentsTest() {
    works.uses("pack", "part", 2);
  }

  @ParameterizedTest
  @CsvSource({"0", "1e-11", "-1e-11"})
  void aSuccessorRunsInStepOnNoStock(double noise) {
    filler.overtime = 5;
    works.run(
        fixed(1, "F", "pack", 10), at(Math.max(0, noise), fixed(1, "T", "part", 20 * (1 + noise))));
    assertThat(works.closing("pack")).containsExactly(new double[] {10, 10}, EXACT);
    assertThat(works.events(Kind.SPILL)).isEmpty();
    assertThat(works.total(Total.WAITING_TIME)).isZero();
    assertThat(works.total(Total.OVERTIME)).isZero();
    assertThat(works.total(Total.PERIODS)).isZero();
  }

  @Test
  void aRunUsesUpStockAndThenSlowsToTheRateOfArrival() {
    tank.times("part", 1, 0);
    works.stock.put("part", 3.0);
    works.run(fixed(1, "F", "pack", 6), fixed(1, "T", "part", 10));
    // Stock lasts until 3. The other 3 packs take 2 each.
    assertThat(works.moments(Kind.OUTPUT)).containsExactly("pack 1@9", "part 1@10");
    assertThat(works.times("F")).containsExactly(new double[] {6, 0, 3, 0, 11}, EXACT);
    assertThat(works.closing("part")).containsExactly(new double[] {1, 1}, EXACT);
  }

  @Test
  void aWaitIsOvertimeOnlyIfWorkFollowsIt() {
    filler.overtime = 5;
    tank.capacity = Series.of(20);
    works.run(fixed(1, "F", "pack", 1), at(12, fixed(1, "T", "part", 2)));
    assertThat(works.total(Total.OVERTIME)).isCloseTo(3, EXACT);
    assertThat(works.times("F")).containsExactly(new double[] {1, 0, 12, 0, 10}, EXACT);

    for (double most : new double[] {5, Works.NONE}) {
      filler.overtime = most;
      works.run(fixed(1, "F", "pack", 1), fixed(2, "T", "part", 2));
      assertThat(works.total(Total.OVERTIME)).isZero();
      assertThat(works.times("F")).containsExactly(new double[] {1, 0, 10, 0, 9}, EXACT);
    }
  }

  @Test
  void aWaitingRunBlocksItsLine() {
    works.line("B", "part", "pack").capacity = Series.UNLIMITED;
    works.run(fixed(1, "B", "pack", 1), fixed(1, "B", "part", 2));
    assertThat(works.events(Kind.OUTPUT)).isEmpty();
    assertThat(works.states.get(1).unfinished()).hasSize(2);
  }

  @Test
  void takersShareWhatArrivesAndASlowOneLeavesTheOthersMore() {
    works.ready("G", "box", 1);
    works.ready("H", "jar", 5);
    works.uses("box", "part", 1);
    works.uses("jar", "part", 1);
    works.run(
        fixed(1, "T", "part", 20),
        fixed(1, "F", "pack", 99),
        fixed(1, "G", "box", 99),
        fixed(1, "H", "jar", 99));
    // Of 2 parts in a unit of time, jars take 0.2, and 1.8 make 0.6 packs and 0.6 boxes.
    assertThat(works.closing("jar")[0]).isCloseTo(2, EXACT);
    assertThat(works.closing("pack")[0]).isCloseTo(6, EXACT);
    assertThat(works.closing("box")[0]).isCloseTo(6, EXACT);
  }

  @Test
  void theScarcestComponentSetsThePaceDownAChain() {
    works.ready("R", "resin", 2);
    works.uses("part", "resin", 1);
    works.uses("pack", "label", 1);
    works.stock.put("label", 2.0);
    works.run(fixed(1, "F", "pack", 5), fixed(1, "T", "part", 10), fixed(1, "R", "resin", 5));
    assertThat(works.closing("pack")[0]).isCloseTo(2, EXACT);
    assertThat(works.closing("part")[0]).isCloseTo(1, EXACT);
    assertThat(works.closing("resin")[0]).isCloseTo(0, EXACT);
  }

  @Test
  void aComponentsBacklogIsServedBeforeItsParents() {
    works.stock.put("part", -8.0);
    works.run(fixed(1, "F", "pack", 3), fixed(1, "T", "part", 20));
    assertThat(works.moments(Kind.OUTPUT)).contains("pack 1@7");
  }

  @Test
  void outputWithALeadTimeDoesNotFlow() {
    tank.output("part", 1, Yield.PERFECT);
    works.run(fixed(1, "F", "pack", 3), fixed(1, "T", "part", 6));
    assertThat(works.moments(Kind.OUTPUT)).containsExactly("part 1@3", "pack 2@3");
  }

  @Test
  void unitsThatTakeNoTimeFollowTheirComponentsUpToTheLastInstant() {
    filler.times("pack", 0, 0);
    works.run(fixed(1, "F", "pack", 4), fixed(1, "T", "part", 20));
    assertThat(works.moments(Kind.OUTPUT)).containsExactly("pack 1@4", "part 1@10");

    works.setups.remove("T");
    tank.times("part", 0, 10);
    works.run(fixed(1, "F", "pack", 4), fixed(1, "T", "part", 8));
    assertThat(works.closing("pack")).containsExactly(4, 4);
  }

  @Test
  void aRunThatWaitsThroughDowntimeDoesNotCountIt() {
    filler.downtime.add(new Operation.Downtime(1, 2, 5));
    filler.standbyCost = 1;
    works.run(fixed(1, "F", "pack", 2), at(6, fixed(1, "T", "part", 4)));
    assertThat(works.times("F")).containsExactly(new double[] {2, 0, 3, 0, 12}, EXACT);
    assertThat(works.total(Total.STANDBY_COST)).isCloseTo(15, EXACT);
  }

  @Test
  void thePositionLacksWhatReleasedLotsWillUse() {
    works.stock.put("part", 5.0);
    works.run(
        fixed(1, "F", "pack", 4),
        Lot.orderUpTo(1, "T", "part", 6),
        Lot.orderUpTo(2, "T", "part", 7));
    assertThat(works.events(Kind.RELEASE))
        .extracting(TraceEvent::quantity)
        .containsExactly(4.0, 9.0, 1.0);
  }

  @Test
  void scrapUsesComponentsAndFeedsNoParent() {
    filler.output("pack", 0, new Yield(Yield.Kind.BINOMIAL, 0.5));
    works.stock.put("part", 20.0);
    works.run(fixed(1, "F", "pack", 10));
    assertThat(works.closing("part")).containsExactly(0, 0);
    assertThat(works.closing("pack")[0] + works.total(Total.SCRAP)).isCloseTo(10, EXACT);

    works.stock.clear();
    filler.output("pack", 0, Yield.PERFECT);
    for (Yield.Kind kind : Yield.Kind.values()) {
      tank.output("part", 0, new Yield(kind, 0.9));
      double[] unaccounted =
          works.sample(
              50,
              run -> 2 * run.closing("pack")[0] + run.total(Total.SCRAP) - 20,
              fixed(1, "F", "pack", 10),
              fixed(1, "T", "part", 20));
      assertThat(unaccounted).containsExactly(new double[50], EXACT);
    }
  }
}

package dev.lotwise.simulation.internal;

import static dev.lotwise.model.Lot.fixed;
import static dev.lotwise.model.Lot.setupOnly;
import static dev.lotwise.simulation.internal.Works.NONE;
import static dev.lotwise.simulation.internal.Works.at;
import static dev.lotwise.simulation.internal.Works.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.model.Actions;
import dev.lotwise.model.Item;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.TraceEvent.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One carry-over line with 10 in each of three periods. A unit takes 1, and a setup 2 at 100. */
class SequencingTest {
  private final Works works = new Works(3);
  private final Works.Machine line = works.line("L", "a", "b", "c");

  @Test
  void aSetupCarriesOverEvenThroughAnIdlePeriod() {
    works.setUpFor("L", "a");
    works.run(fixed(1, "L", "a", 3), fixed(1, "L", "b", 4), fixed(3, "L", "b", 10));
    assertThat(works.moments(Kind.SETUP_START)).containsExactly("b 1@3");
    assertThat(works.closing("b")).containsExactly(4, 4, 14);
    assertThat(works.times("L")).containsExactly(17, 2, 0, 0, 11);
    assertThat(works.states)
        .extracting(state -> state.setups().get("L"))
        .containsExactly(
            new State.Setup("a", NONE), new State.Setup("b", 4), new State.Setup("b", 4));
  }

  @Test
  void aChangeoverDependsOnTheLotThatReallyCameBefore() {
    line.changeover("a", "c", 7, Uncertain.certain(1));
    line.changeover("b", "c", 50, Uncertain.certain(5));
    works.run(fixed(1, "L", "a", 1), Lot.orderUpTo(1, "L", "b", 0), fixed(1, "L", "c", 1));
    assertThat(works.total(Total.SETUP_COST)).isEqualTo(107);
    assertThat(works.moments(Kind.OUTPUT)).containsExactly("a 1@3", "c 1@5");
  }

  @Test
  void aPredecessorChangesTheLawOfASetupAndNotItsKey() {
    line.times("b", Uncertain.certain(1), Works.exponential(0.1));
    line.changeover("a", "b", 0, Works.exponential(0.3));
    works.run(setupOnly(1, "L", "b"));
    double fromNothing = works.total(Total.SETUP_TIME);
    works.setUpFor("L", "a");
    works.run(setupOnly(1, "L", "b"));
    assertThat(works.total(Total.SETUP_TIME)).isCloseTo(3 * fromNothing, within(1e-12));
  }

  @Test
  void aLotWaitsForItsStartInItsOwnPeriodOnly() {
    works.run(at(4, fixed(1, "L", "a", 9)), at(9, fixed(1, "L", "b", 1)));
    assertThat(works.moments(Kind.SETUP_START)).containsExactly("a 1@4", "b 2@5");
  }

  @Test
  void aLateStartCausesOvertime() {
    line.overtime = 5;
    works.run(at(9, fixed(1, "L", "a", 1)));
    assertThat(works.total(Total.OVERTIME)).isEqualTo(2);
    assertThat(works.times("L")).containsExactly(1, 2, 0, 0, 29);
  }

  @Test
  void aSetupAloneIsPaidWithNoTimeLeftAndTheRunThenNeedsNone() {
    works.run(fixed(1, "L", "a", 8), setupOnly(1, "L", "b"), fixed(2, "L", "b", 8));
    assertThat(works.moments(Kind.SETUP_START)).containsExactly("a 1@0", "b 1@10");
    assertThat(works.moments(Kind.OUTPUT)).containsExactly("a 1@10", "b 2@10");
    assertThat(works.states.get(1).unfinished())
        .containsExactly(new State.Job("L", "b", 0, 2, true));
    assertThat(works.states.get(1).setups()).containsEntry("L", new State.Setup("b", 0));
  }

  @Test
  void aSetupOverThreePeriodsPausesWhereEachLotSays() {
    line.overtime = 10;
    line.times("a", 1, 25);
    works.run(
        at(3, until(10, setupOnly(1, "L", "a"))),
        until(11, setupOnly(2, "L", "a")),
        fixed(3, "L", "a", 3));
    assertThat(works.moments(Kind.SETUP_END)).containsExactly("a 3@7");
    assertThat(works.moments(Kind.OVERTIME)).containsExactly("L 2@11");
    assertThat(works.total(Total.SETUP_COST)).isEqualTo(100);

    line.times("a", 1, 40);
    works.run(
        until(1, setupOnly(1, "L", "a")),
        until(2, setupOnly(2, "L", "a")),
        until(4, setupOnly(3, "L", "a")));
    assertThat(works.total(Total.SETUP_TIME)).isEqualTo(7);
  }

  @Test
  void aPausedSetupGoesOnToTheUsualLimitIfNoLotContinuesIt() {
    line.overtime = 3;
    line.times("a", 1, 17);
    works.run(until(5, setupOnly(1, "L", "a")));
    assertThat(works.moments(Kind.SETUP_END)).containsExactly("a 2@12");
  }

  @Test
  void aDiscreteLineForgetsItsSetupAfterAnIdlePeriodWithCapacity() {
    line.kind = Setups.Kind.DISCRETE;
    line.idleKeepsSetup = false;
    works.setUpFor("L", "a");
    works.run(fixed(1, "L", "a", 10), fixed(3, "L", "a", 8));
    assertThat(works.moments(Kind.SETUP_START)).containsExactly("a 3@0");

    works.run(fixed(1, "L", "a", 10), setupOnly(2, "L", "a"), fixed(3, "L", "a", 10));
    assertThat(works.total(Total.SETUPS)).isZero();

    line.capacity = Series.of(10, 0, 10);
    works.run(fixed(1, "L", "a", 10), fixed(3, "L", "a", 10));
    assertThat(works.total(Total.SETUPS)).isZero();
  }

  @Test
  void aPlannerSeesTheSetupThatEachWaitingLotWillNeed() {
    line.changeover("a", "b", 0, Works.exponential(3));
    works.run(
        fixed(1, "L", "a", 9),
        fixed(1, "L", "a", 2),
        fixed(1, "L", "b", 3),
        setupOnly(1, "L", "c"));
    assertThat(works.states.get(1).unfinished())
        .containsExactly(
            new State.Job("L", "a", 1, 0, true), new State.Job("L", "a", 2, 0, true),
            new State.Job("L", "b", 3, 3, false), new State.Job("L", "c", 0, 2, false));
  }

  @Test
  void anOpeningSetupAloneIsFinishedFirst() {
    works.setUpFor("L", "b");
    works.unfinished.add(new State.Job("L", "b", 0, 3, true));
    works.run(fixed(1, "L", "b", 2));
    assertThat(works.moments(Kind.OUTPUT)).containsExactly("b 1@5");
    assertThat(works.total(Total.SETUP_COST)).isZero();
  }

  @Test
  void roundingNeitherDelaysAStartNorSpillsAFullPeriod() {
    line.times("a", 0.1, 0.3).times("b", 1, 0);
    works.run(
        fixed(1, "L", "a", 27),
        at(3 + 1e-12, fixed(1, "L", "b", 7 + 1e-11)),
        at(10 + 1e-11, setupOnly(1, "L", "c")));
    assertThat(works.events(Kind.SPILL)).extracting(TraceEvent::item).containsExactly("c");
    assertThat(works.moments(Kind.SETUP_START)).contains("c 1@10");
  }

  @Test
  void aLimitHoldsUpOnlyTheStepThatWouldExceedIt() {
    line.capacity = Series.of(100);
    Lot[] lots = {
      fixed(1, "L", "a", 3), fixed(1, "L", "b", 3), fixed(1, "L", "a", 3), fixed(1, "L", "c", 3)
    };
    line.limits(2, NONE, NONE);
    works.run(lots);
    assertThat(works.moments(Kind.OUTPUT)).containsExactly("a 1@5", "b 1@10", "a 1@15", "c 2@5");

    line.limits(NONE, 2, NONE);
    works.run(lots);
    assertThat(works.moments(Kind.OUTPUT)).containsExactly("a 1@5", "b 1@10", "a 2@5", "c 2@10");

    line.limits(NONE, NONE, 4);
    works.run(lots);
    assertThat(works.moments(Kind.OUTPUT))
        .containsExactly("a 1@5", "b 1@8", "b 2@2", "a 2@6", "a 3@1", "c 3@6");

    works.run(fixed(1, "L", "a", 4 + 1e-12), setupOnly(1, "L", "b"));
    assertThat(works.moments(Kind.SETUP_END)).containsExactly("a 1@2", "b 1@8");
  }

  @Test
  void anItemsMostInAPeriodBlocksTheQueue() {
    line.sizes("a", 0, 0, 2, NONE);
    works.run(fixed(1, "L", "a", 3), fixed(1, "L", "b", 1));
    assertThat(works.closing("a")).containsExactly(2, 3, 3);
    assertThat(works.closing("b")).containsExactly(0, 1, 1);
  }

  @Test
  void onlyOrderUpToLotsAreRaisedAndToTheLeastLotOnlyAfterASetup() {
    line.capacity = Series.of(100);
    line.sizes("a", 7, 3, NONE, NONE);
    works.run(
        Lot.orderUpTo(1, "L", "a", 1),
        Lot.orderUpTo(2, "L", "a", 10),
        fixed(2, "L", "a", 1),
        fixed(2, "L", "b", 1),
        setupOnly(2, "L", "a"),
        Lot.orderUpTo(3, "L", "a", 14));
    assertThat(works.events(Kind.RELEASE))
        .extracting(TraceEvent::quantity)
        .containsExactly(9.0, 3.0, 1.0, 1.0, 0.0, 9.0);
  }

  @Test
  void jointAndContainerCostsFallOnThePeriodsThatMakeSomething() {
    line.jointSetupCost = 30;
    line.container = new Operation.Container(4, Series.of(1000));
    works.item(
        "b", item -> item.withStorage(new Item.Storage(Series.ZERO, Series.UNLIMITED, 0, NONE, 3)));
    works.run(
        fixed(1, "L", "a", 2 + 1e-12),
        fixed(1, "L", "b", 2),
        setupOnly(2, "L", "a"),
        fixed(3, "L", "a", 5));
    assertThat(works.total(Total.CONTAINER_COST)).isEqualTo(4000);
    assertThat(works.total(Total.SETUP_COST)).isEqualTo(360);
    assertThat(works.ofLine("L", Total.SETUP_COST)).isEqualTo(360);
    assertThat(works.ofItem("a", Total.SETUP_COST)).isEqualTo(200);
    assertThat(works.total(Total.TOTAL_COST)).isCloseTo(4360 + 11 + 6, within(1e-9));
  }

  @Test
  void downtimePausesWorkAndIsInNoneOfTheTimes() {
    line.kind = Setups.Kind.MICRO_PERIODS;
    line.standbyCost = 3;
    line.downtime.addAll(
        List.of(
            new Operation.Downtime(1, 5, 7),
            new Operation.Downtime(1, 1, 2),
            new Operation.Downtime(2, 0, 10)));
    works.run(fixed(1, "L", "a", 4), at(2, setupOnly(2, "L", "b")));
    assertThat(works.moments(Kind.SETUP_END)).containsExactly("a 1@3", "b 3@2");
    assertThat(works.moments(Kind.OUTPUT)).containsExactly("a 1@5", "a 1@9");
    assertThat(works.times("L")).containsExactly(4, 4, 0, 0, 9);
    assertThat(works.total(Total.STANDBY_COST)).isEqualTo(27);
  }

  @Test
  void aShutdownTakesItsTurnLosesTheSetupAndLastsItsLeastTime() {
    line.kind = Setups.Kind.MICRO_PERIODS;
    line.standbyCost = 10;
    line.shutdown = new Operation.Shutdown(1000, 1, 3);
    works.setUpFor("L", "a");
    works.shutdowns.addAll(
        List.of(new Actions.Shutdown(1, "L", 2), new Actions.Shutdown(2, "L", 8)));
    works.run(fixed(1, "L", "a", 1), at(3, fixed(1, "L", "a", 1)), fixed(3, "L", "a", 1));
    assertThat(works.moments(Kind.SHUTDOWN)).containsExactly("L 1@2", "L 2@8");
    assertThat(works.moments(Kind.SETUP_START)).containsExactly("a 1@5", "a 3@1");
    // Standby 1 + 2, 8 and 6; shut down 3, 2 and 1.
    assertThat(works.total(Total.STANDBY_COST)).isEqualTo(2000 + 10 * 17 + 6);
    assertThat(works.states.get(2).setups()).isEmpty();
  }

  @Test
  void aLineThatStartsSetUpForNothingPaysAsIfShutDown() {
    line.standbyCost = 10;
    line.shutdown = new Operation.Shutdown(1000, 1, 3);
    works.run(at(1, fixed(3, "L", "a", 2)));
    assertThat(works.total(Total.STANDBY_COST)).isEqualTo(21 + 10 * 5);
  }

  @Test
  void whatALineCannotDoIsRefusedByName() {
    line.kind = Setups.Kind.PER_PERIOD;
    assertThatThrownBy(() -> works.run(setupOnly(1, "L", "a")))
        .hasMessageContaining("per-period line L");
    works.shutdowns.add(new Actions.Shutdown(1, "L", 0));
    assertThatThrownBy(works::run).hasMessage("There is no line L that can be shut down");
  }
}

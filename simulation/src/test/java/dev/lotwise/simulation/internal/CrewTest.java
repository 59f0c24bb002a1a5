package dev.lotwise.simulation.internal;

import static dev.lotwise.model.Lot.fixed;
import static dev.lotwise.model.Lot.setupOnly;
import static dev.lotwise.simulation.internal.Works.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lotwise.model.Series;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.TraceEvent.Kind;
import org.junit.jupiter.api.Test;

/** Lines C, B and A share a crew. Each has 10 in a period, and a setup takes 2. */
class CrewTest {
  private final Works works = new Works(2);
  private final Works.Machine third = works.line("C", "c");
  private final Works.Machine second = works.line("B", "b");
  private final Works.Machine first = works.line("A", "a");

  CrewTest() {
    works.machines.forEach(machine -> machine.crew = "fitters");
  }

  @Test
  void linesAreServedInOrderOfAsking() {
    works.run(
        setupOnly(1, "B", "b"), at(1, setupOnly(1, "C", "c")), at(1.5, setupOnly(1, "A", "a")));
    assertThat(works.moments(Kind.SETUP_START)).containsExactly("b 1@0", "c 1@2", "a 1@4");
    assertThat(works.events(Kind.WAIT)).extracting(TraceEvent::quantity).containsExactly(1.0, 2.5);
    assertThat(works.total(Total.WAITING_TIME)).isEqualTo(3.5);
  }

  @Test
  void tiesGoByLineIdWhateverTheRounding() {
    works.run(
        at(3 - 1e-12, setupOnly(1, "C", "c")),
        at(3, setupOnly(1, "B", "b")),
        at(3 + 1e-12, setupOnly(1, "A", "a")));
    assertThat(works.moments(Kind.SETUP_START)).containsExactly("a 1@3", "b 1@5", "c 1@7");
  }

  @Test
  void aSetupOfNoLengthNeedsNoCrewAndARoundingIsNoWait() {
    second.times("b", 1, 0);
    works.run(
        setupOnly(1, "A", "a"), at(1, fixed(1, "B", "b", 1)), at(2 - 1e-12, fixed(1, "C", "c", 6)));
    assertThat(works.total(Total.WAITING_TIME)).isZero();
    assertThat(works.closing("c")).containsExactly(6, 6);
  }

  @Test
  void anUnfinishedSetupKeepsTheCrewAndAWaitingLineItsPlace() {
    third.overtime = 5;
    works.run(at(9, setupOnly(1, "B", "b")), at(9.5, fixed(1, "C", "c", 1)), fixed(2, "A", "a", 1));
    assertThat(works.moments(Kind.SETUP_START)).containsExactly("b 1@9", "c 2@1", "a 2@3");
    assertThat(works.ofLine("C", Total.WAITING_TIME)).isEqualTo(1.5);
    assertThat(works.total(Total.OVERTIME)).isZero();
  }

  @Test
  void aLineWhosePeriodIsOverIsPassedBy() {
    first.capacity = Series.of(1);
    works.run(
        setupOnly(1, "B", "b"), at(0.5, setupOnly(1, "A", "a")), at(1, setupOnly(1, "C", "c")));
    assertThat(works.moments(Kind.SETUP_START)).containsExactly("b 1@0", "c 1@2", "a 2@0");
    assertThat(works.ofLine("A", Total.WAITING_TIME)).isEqualTo(0.5);
  }
}

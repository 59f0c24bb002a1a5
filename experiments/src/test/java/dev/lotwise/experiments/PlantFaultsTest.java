package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lotwise.model.Actions;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The rules of a study file hold for a study that is built in code, too. */
class PlantFaultsTest {
  private static final Item A = new Item("a", Series.ZERO, Shortage.UNPRICED, List.of());
  private static final Item B = new Item("b", Series.ZERO, Shortage.UNPRICED, List.of());
  private static final Line LINE =
      new Line(
          "one",
          Series.of(10),
          Overtime.NONE,
          List.of(new Routing("a", Series.of(1), Series.ZERO, Series.ZERO, Uncertain.ZERO, 0)));

  private static Study study(Line line, Method method, Item... items) {
    return new Study(
        "s",
        new Plant(2, List.of(items), List.of(line)),
        new Forecast(Map.of("a", Uncertain.certain(1))),
        State.opening(Map.of(), List.of()),
        List.of(new Strategy("Mine", method, null)),
        2,
        1);
  }

  private static Study study(Line line, Item... items) {
    return study(line, new Method.Given(List.of()), items);
  }

  @Test
  void everyBrokenRuleIsToldAtOnce() {
    Setups setups =
        Setups.of(Setups.Kind.DISCRETE)
            .withChangeovers(Map.of(new Setups.Pair("b", "a"), Setups.Changeover.NONE));
    Study study =
        study(
            LINE.withSetups(setups),
            A.withComponents(Map.of("b", 1.0)),
            B.withComponents(Map.of("a", 1.0)));
    assertThatThrownBy(() -> Experiment.of(study))
        .hasMessageContainingAll(
            "items[1] (b) is a component of a, but nothing supplies it",
            "lines[0].changeovers names b, which line one does not make",
            "items[0].components form a cycle: a needs b needs a");
  }

  @Test
  void aSeriesOfTheWrongLengthIsToldBeforeAnyRuleReadsIt() {
    Item.Sales sales = new Item.Sales(Series.ZERO, Series.of(1, 2, 3), Series.of(1));
    assertThatThrownBy(() -> Experiment.of(study(LINE, A, B.withSales(sales))))
        .hasMessage("The sales maximum of item b has 3 values. Give one, or 2.");
  }

  @Test
  void aGivenPlanMayOnlyDoWhatThePlantAllows() {
    Actions buying = new Actions(List.of(new Actions.Trade(1, "a", 1)), List.of(), List.of());
    Method given = new Method.Given(List.of(Lot.setupOnly(1, "one", "a")), buying);
    assertThatThrownBy(() -> Experiment.of(study(LINE, given, A)))
        .hasMessageContainingAll(
            "In strategy Mine, lots[0].setupOnly has no meaning on the per-period line one",
            "In strategy Mine, purchases[0].item is a, which has no purchase key");
  }

  @Test
  void aCrewOfOneLineIsWarnedOf() {
    Setups setups = new Setups(Setups.Kind.CARRY_OVER, Map.of(), true, true, "fitters");
    assertThat(StudyWarnings.of(study(LINE.withSetups(setups), A)))
        .singleElement()
        .asString()
        .startsWith("Only line one names the crew fitters");
  }
}

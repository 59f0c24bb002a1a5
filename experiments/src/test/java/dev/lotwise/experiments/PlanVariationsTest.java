package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Distribution;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The same random plants in other units, and with service targets. */
class PlanVariationsTest {
  /** The study with every quantity, time and amount of money multiplied by its factor. */
  private static Study scaled(Study study, double units, double hours, double money) {
    Series perUnit = Series.of(money / units);
    Series time = Series.of(hours);
    List<Item> items =
        study.plant().items().stream()
            .map(
                item ->
                    new Item(
                        item.id(),
                        item.holdingCost().times(perUnit),
                        new Shortage(item.shortage().kind(), item.shortage().cost().times(perUnit)),
                        List.of()))
            .toList();
    List<Line> lines = new ArrayList<>();
    for (Line line : study.plant().lines()) {
      List<Routing> makes =
          line.makes().stream()
              .map(
                  routing ->
                      new Routing(
                          routing.item(),
                          routing.unitTime().times(Series.of(hours / units)),
                          routing.unitCost().times(perUnit),
                          routing.setupCost().times(Series.of(money)),
                          scaled(routing.setupTime(), hours),
                          routing.leadTime()))
              .toList();
      Overtime overtime =
          new Overtime(
              line.overtime().cost().times(Series.of(money / hours)),
              line.overtime().max().times(time));
      lines.add(new Line(line.id(), line.capacity().times(time), overtime, makes));
    }
    Map<String, Uncertain> demand = new HashMap<>(study.forecast().demand());
    demand.replaceAll((item, value) -> scaled(value, units));
    Map<String, Double> stock = new HashMap<>(study.opening().netStock());
    stock.replaceAll((item, net) -> net * units);
    List<State.Receipt> receipts =
        study.opening().receipts().stream()
            .map(due -> new State.Receipt(due.item(), due.period(), due.quantity() * units))
            .toList();
    return new Study(
        "Scaled",
        new Plant(study.plant().periods(), items, lines),
        new Forecast(demand),
        State.opening(stock, receipts),
        List.of(),
        1,
        1);
  }

  /** Counts have no other unit, so they become gammas. */
  private static Uncertain scaled(Uncertain value, double factor) {
    boolean counts =
        Set.of(Distribution.POISSON, Distribution.NEGATIVE_BINOMIAL).contains(value.distribution());
    return new Uncertain(
        counts ? Distribution.GAMMA : value.distribution(),
        value.mean().times(Series.of(factor)),
        value.sd().times(Series.of(factor)));
  }

  private static Optional<Plan> plan(Study study, Method method) {
    try {
      return Optional.of(RandomPlants.plan(study, method));
    } catch (NoFeasiblePlanException none) {
      return Optional.empty();
    }
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void theOptimumDoesNotDependOnTheUnits(@ForAll long seed) {
    RandomPlants plants = RandomPlants.small(seed, 4);
    plants.lostSales = false;
    Study study = plants.study();
    Method method =
        plants
            .method(plants.pick("deterministic", "loss-function", "robust"), study)
            .apply(plants.pick(Solve.EXACT, Solve.DEFAULT));
    double units = plants.pick(1e-3, 1.0, 1e3, 1e6);
    double hours = plants.pick(1e-2, 1.0, 3600.0);
    double money = plants.pick(1e-3, 1.0, 1e5);
    String what = "%s in %s units, %s hours and %s money".formatted(method, units, hours, money);
    Optional<Plan> plain = plan(scaled(study, 1, 1, 1), method);
    Optional<Plan> other = plan(scaled(study, units, hours, money), method);
    assertThat(other.isPresent()).as(what).isEqualTo(plain.isPresent());
    plain.ifPresent(
        plan ->
            assertThat(other.orElseThrow().cost() / money)
                .as(what)
                .isCloseTo(plan.cost(), within(2e-4 * plan.cost() + 1e-6)));
  }

  @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
  void lossFunctionPlansMeetTheirTargetsOverTheHorizon(@ForAll long seed) {
    RandomPlants plants = RandomPlants.small(seed, 4);
    plants.lostSales = false;
    Study drawn = plants.study();
    ServiceTarget.Measure measure =
        plants.pick(ServiceTarget.Measure.GAMMA, ServiceTarget.Measure.FILL_RATE);
    ServiceTarget target = new ServiceTarget(measure, plants.pick(0.8, 0.95, 0.99));
    List<Item> items = new ArrayList<>(drawn.plant().items());
    Item item =
        new Item(items.get(0).id(), items.get(0).holdingCost(), Shortage.UNPRICED, List.of(target));
    items.set(0, item);
    Study study =
        new Study(
            "Targets",
            new Plant(4, items, drawn.plant().lines()),
            drawn.forecast(),
            drawn.opening(),
            List.of(),
            1,
            1);
    Method method =
        new Method.LossFunction(
            measure == ServiceTarget.Measure.GAMMA
                ? plants.pick(Solve.EXACT, Solve.DEFAULT)
                : Solve.DEFAULT);
    plan(study, method)
        .ifPresent(
            plan -> {
              Audit audit = new Audit(study, method);
              assertThat(audit.cost(plan.lots()))
                  .isCloseTo(plan.cost(), within(audit.tolerance(plan.cost())));
              assertThat(service(study, item.id(), plan, measure))
                  .isGreaterThan(target.level() - 1e-3);
            });
  }

  private static double service(
      Study study, String item, Plan plan, ServiceTarget.Measure measure) {
    Map<String, Integer> leadTimes = new HashMap<>();
    study
        .plant()
        .lines()
        .forEach(
            line ->
                line.routing(item)
                    .ifPresent(routing -> leadTimes.put(line.id(), routing.leadTime())));
    Quadrature quadrature = new Quadrature();
    List<Quadrature.Term> terms =
        IntStream.rangeClosed(1, 4)
            .mapToObj(period -> Quadrature.Term.of(study.forecast().of(item), period))
            .toList();
    double missed = 0;
    double demand = 0;
    for (int period = 1; period <= 4; period++) {
      double supply = study.opening().netStockOf(item);
      for (State.Receipt due : study.opening().receipts()) {
        supply += due.item().equals(item) && due.period() <= period ? due.quantity() : 0;
      }
      for (Lot lot : plan.lots()) {
        supply +=
            lot.item().equals(item) && lot.period() + leadTimes.get(lot.line()) <= period
                ? Audit.quantity(lot)
                : 0;
      }
      missed += quadrature.excess(terms.subList(0, period), supply);
      missed -=
          measure == ServiceTarget.Measure.FILL_RATE
              ? quadrature.excess(terms.subList(0, period - 1), supply)
              : 0;
      demand += terms.get(period - 1).mean();
    }
    return demand == 0 ? 1 : 1 - missed / demand;
  }
}

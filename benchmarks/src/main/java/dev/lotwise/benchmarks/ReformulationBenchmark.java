package dev.lotwise.benchmarks;

import static dev.lotwise.lotsizing.internal.shop.Reformulation.CHANGEOVER_FLOW;
import static dev.lotwise.lotsizing.internal.shop.Reformulation.FACILITY_LOCATION;
import static dev.lotwise.lotsizing.internal.shop.Reformulation.LOT_BOUNDS;
import static dev.lotwise.lotsizing.internal.shop.Reformulation.MIXING;
import static dev.lotwise.lotsizing.internal.shop.Reformulation.NETTING;
import static dev.lotwise.lotsizing.internal.shop.Reformulation.SHORTEST_PATH;
import static dev.lotwise.lotsizing.internal.shop.Reformulation.START_UP;
import static dev.lotwise.lotsizing.internal.shop.Reformulation.STOCK_INEQUALITIES;

import dev.lotwise.experiments.Method;
import dev.lotwise.experiments.Study;
import dev.lotwise.formats.Studies;
import dev.lotwise.lotsizing.SafetyStock;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.lotsizing.internal.deterministic.MeanTreatment;
import dev.lotwise.lotsizing.internal.deterministic.Reserve;
import dev.lotwise.lotsizing.internal.formulation.MipSearches;
import dev.lotwise.lotsizing.internal.formulation.ShopFormulation;
import dev.lotwise.lotsizing.internal.plan.Treatment;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.shop.Found;
import dev.lotwise.lotsizing.internal.shop.Reformulation;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Overtime;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.stochastic.Sizing;
import dev.lotwise.stochastic.internal.ExactBeliefs;
import dev.lotwise.stochastic.internal.ExpectedTreatment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What each reformulation gains over the plain model, on plants of the class that calls for it. */
final class ReformulationBenchmark {
  private static final Solve PROOF = new Solve(Solve.Search.MIP, 0.0001, null, 10.0);
  private static final Treatment MEANS = new MeanTreatment(new Reserve(SafetyStock.NONE, 1, 0));

  private record Run(String added, double root, Timed<Found> search) {}

  private ReformulationBenchmark() {}

  static void run() {
    solve(study(Setups.Kind.CONTINUOUS, 2, 4, false), MEANS, Set.of());
    Table table =
        new Table(
            "Plant",
            "%s",
            "Added to the plain model",
            "%s",
            "Root gap",
            "%.1f%%",
            "Time",
            "%.1f s",
            "Gap left",
            "%.1f%%");
    compare(
        table,
        "WW-CC-SC/SB1, 4 by 30",
        study(Setups.Kind.CONTINUOUS, 4, 30, false),
        MEANS,
        List.of(Set.of(FACILITY_LOCATION), Set.of(START_UP), Set.of(MIXING)));
    compare(
        table,
        "DLS-CC-SC/SB1 with SQC, 8 by 30",
        study(Setups.Kind.DISCRETE, 8, 30, true),
        MEANS,
        List.of(Set.of(CHANGEOVER_FLOW), Set.of(CHANGEOVER_FLOW, START_UP)));
    compare(
        table,
        "DLS-CC-B/SB1, 12 by 40",
        backlogged(study(Setups.Kind.DISCRETE, 12, 40, false)),
        MEANS,
        List.of(Set.of(MIXING)));
    compare(
        table,
        "WW-C-SS/BB-SET, 10 by 12",
        withMinimum(Plants.of(10, 12, 1)),
        MEANS,
        List.of(Set.of(STOCK_INEQUALITIES), Set.of(STOCK_INEQUALITIES, NETTING)));
    compare(
        table,
        "Loss function, sequenced, 4 by 6",
        Plants.sequenced(4, 6, 1),
        new ExpectedTreatment(new ExactBeliefs(), Sizing.FIXED, null),
        List.of(Set.of(SHORTEST_PATH), Set.of(SHORTEST_PATH, START_UP)));
    Study flowLine =
        Studies.read(
            Path.of(
                System.getProperty("lotwise.root", "."), "examples", "flow-line-divergent.yaml"));
    compare(
        table,
        "Divergent flow line",
        flowLine,
        MEANS,
        List.of(
            Set.of(CHANGEOVER_FLOW),
            Set.of(FACILITY_LOCATION),
            Set.of(STOCK_INEQUALITIES),
            Set.of(LOT_BOUNDS)));
    compareSearches(flowLine);
  }

  private static void compare(
      Table table, String name, Study study, Treatment treatment, List<Set<Reformulation>> sets) {
    List<Run> runs = new ArrayList<>(List.of(solve(study, treatment, Set.of())));
    sets.forEach(set -> runs.add(solve(study, treatment, set)));
    Run all = solve(study, treatment, Reformulation.calledFor(study.plant()));
    runs.add(new Run("all that the class calls for", all.root, all.search));
    double best =
        runs.stream().mapToDouble(run -> run.search.result().objective()).min().orElseThrow();
    for (Run run : runs) {
      double left =
          Math.max(0, 100 * (run.search.result().objective() - run.search.result().bound()) / best);
      table.row(
          run.added.isEmpty() ? name : "",
          run.added.isEmpty() ? "nothing" : run.added,
          Math.max(0, 100 * (1 - run.root / best)),
          run.search.seconds(),
          left);
    }
  }

  private static Run solve(Study study, Treatment treatment, Set<Reformulation> added) {
    Shop shop =
        new Shop(PlanRequest.once(study.plant(), study.forecast(), study.opening(), 1), treatment);
    return new Run(
        added.stream().sorted().map(Reformulation::words).collect(Collectors.joining(", ")),
        new ShopFormulation(shop, added, Limits.none()).rootBound(),
        Timed.of(
            () -> {
              Limits limits = new Limits(PROOF);
              return new MipSearches(new ShopFormulation(shop, added, limits), limits, limits.gap())
                  .branchAndCut(1);
            }));
  }

  private static void compareSearches(Study study) {
    Table table =
        new Table("Search of the divergent flow line", "%s", "Cost", "%.2f", "Time", "%.1f s");
    for (Solve.Search search : EnumSet.complementOf(EnumSet.of(Solve.Search.DECOMPOSITION))) {
      Timed<Plan> plan =
          Timed.of(
              () ->
                  Plants.plan(study, new Method.Deterministic(SafetyStock.NONE, Solve.by(search))));
      table.row(
          search.name().toLowerCase(Locale.ROOT).replace('_', '-'),
          plan.result().cost(),
          plan.seconds());
    }
  }

  /**
   * One line of capacity 10, used to about 70%, whose orders are for a full period if it is
   * discrete.
   */
  private static Study study(Setups.Kind kind, int count, int periods, boolean sequenced) {
    Random random = new Random(1);
    double[][] demand = new double[count][periods];
    for (int period = Math.min(count, periods / 2); period < periods; period++) {
      demand[random.nextInt(count)][period] += sequenced ? 10 : 3 + random.nextInt(11);
    }
    List<String> ids = IntStream.range(0, count).mapToObj(item -> "item " + item).toList();
    Map<String, Uncertain> forecast = new HashMap<>();
    Map<Setups.Pair, Setups.Changeover> changeovers = new LinkedHashMap<>();
    for (String from : ids) {
      forecast.put(from, Uncertain.certain(demand[ids.indexOf(from)]));
      ids.stream()
          .filter(to -> sequenced && !to.equals(from))
          .forEach(
              to ->
                  changeovers.put(
                      new Setups.Pair(from, to),
                      new Setups.Changeover(Series.of(100 + random.nextInt(100)), Uncertain.ZERO)));
    }
    Series setupCost = Series.of(kind == Setups.Kind.DISCRETE ? 0 : 150);
    List<Routing> makes =
        ids.stream()
            .map(id -> new Routing(id, Series.of(1), Series.ZERO, setupCost, Uncertain.ZERO, 0))
            .toList();
    Line line =
        new Line("line", Series.of(10), Overtime.NONE, makes)
            .withSetups(new Setups(kind, changeovers, true, true, null));
    List<Item> items =
        ids.stream().map(id -> new Item(id, Series.of(1), Shortage.UNPRICED, List.of())).toList();
    return new Study(
        "",
        new Plant(periods, items, List.of(line)),
        new Forecast(forecast),
        State.opening(Map.of(), List.of()),
        List.of(),
        1,
        1);
  }

  private static Study backlogged(Study study) {
    return withItems(
        study,
        item -> new Item(item.id(), item.holdingCost(), Shortage.backlog(Series.of(3)), List.of()));
  }

  private static Study withMinimum(Study study) {
    Item.Storage storage =
        new Item.Storage(Series.of(150), Series.UNLIMITED, 0, Double.POSITIVE_INFINITY, 1);
    return withItems(study, item -> item.withStorage(storage));
  }

  private static Study withItems(Study study, UnaryOperator<Item> change) {
    Plant plant = study.plant().withItems(study.plant().items().stream().map(change).toList());
    return new Study("", plant, study.forecast(), study.opening(), List.of(), 1, 1);
  }
}

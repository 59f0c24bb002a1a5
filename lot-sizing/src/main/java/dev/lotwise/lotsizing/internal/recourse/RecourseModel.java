package dev.lotwise.lotsizing.internal.recourse;

import dev.lotwise.lotsizing.Recourse;
import dev.lotwise.lotsizing.Risk;
import dev.lotwise.lotsizing.Solve;
import dev.lotwise.lotsizing.internal.formulation.FixedLots;
import dev.lotwise.lotsizing.internal.formulation.FixedSequence;
import dev.lotwise.lotsizing.internal.formulation.Sequencing;
import dev.lotwise.lotsizing.internal.plan.CurvePlanner;
import dev.lotwise.lotsizing.internal.plan.Diagnosis;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.MeanScenario;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.problem.Realisation;
import dev.lotwise.lotsizing.internal.shop.Draft;
import dev.lotwise.lotsizing.internal.shop.Found;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopPlanner;
import dev.lotwise.lotsizing.internal.shop.ShopSearches;
import dev.lotwise.model.Forecast;
import dev.lotwise.model.Lot;
import dev.lotwise.model.NoFeasiblePlanException;
import dev.lotwise.model.Plan;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.Planner;
import dev.lotwise.model.Plant;
import dev.lotwise.model.ServiceTarget;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The three two-stage models of Amorim, Alem, Curcio and Almada-Lobo (2015), with risk. */
public final class RecourseModel implements TwoStageModel {
  /** Rounds of sequencing each scenario and then choosing the quantities again. */
  private static final int NORMAL_ROUNDS = 2;

  private record Stage(Plan plan, Function<List<Realisation>, double[]> costing) implements Solved {
    @Override
    public double[] costs(List<Realisation> scenarios) {
      return costing.apply(scenarios);
    }
  }

  private final Recourse recourse;
  private final Risk risk;
  private final Solve solve;

  public RecourseModel(Recourse recourse, Risk risk, Solve solve) {
    this.recourse = recourse;
    this.risk = risk;
    this.solve = solve;
  }

  /** What these settings cannot do on a plant, in sentences that name it. */
  public static List<String> unsupported(
      Recourse recourse, Risk risk, Solve solve, Plant plant, Forecast forecast) {
    return Refusals.of(recourse, risk, solve, plant, forecast);
  }

  @Override
  public Solved solve(PlanRequest request, Sample sample) {
    if (recourse == Recourse.QUANTITIES) {
      return quantities(request, sample);
    }
    // With certain times, no scenario has a reason to change the sequence.
    return recourse == Recourse.SEQUENCE && Refusals.hasRandomTimes(request.plant())
        ? sequence(request, sample)
        : stock(request, sample, risk, solve);
  }

  private static Solved stock(PlanRequest request, Sample sample, Risk risk, Solve solve) {
    if (risk.weight() == 0 && !Refusals.hasRandomUnitTimes(request.plant())) {
      Planner planner =
          Shop.isNeededFor(request.plant())
              ? new ShopPlanner(sample.treatment(), solve)
              : new CurvePlanner(sample.treatment(), solve);
      Plan plan = planner.plan(request);
      return new Stage(
          plan, scenarios -> fixedCosts(new Shop(request, sample.treatment()), plan, scenarios));
    }
    Found[] found = {Found.NOTHING};
    Plan plan =
        new ShopPlanner(
                sample.treatment(),
                solve,
                (shop, limits) -> {
                  found[0] =
                      ShopSearches.byMip(
                          shop,
                          new FixedLots(shop, sample.scenarios(), risk, false, limits),
                          solve.search(),
                          limits);
                  return found[0];
                })
            .plan(request);
    Shop shop = new Shop(request, sample.treatment());
    Function<List<Realisation>, double[]> costs = scenarios -> fixedCosts(shop, plan, scenarios);
    return new Stage(
        costed(
            request,
            plan,
            risk.of(costs.apply(sample.scenarios()), sample.probabilities()),
            isExact(request) ? found[0].bound() : Double.NEGATIVE_INFINITY),
        costs);
  }

  private static double[] fixedCosts(Shop shop, Plan plan, List<Realisation> scenarios) {
    return scenarios.stream()
        .mapToDouble(new FixedPlanCosts(shop, plan.lots(), plan.actions())::in)
        .toArray();
  }

  /** Whether the model of fixed lots is the true one, and not a cautious stand-in. */
  private static boolean isExact(PlanRequest request) {
    return request.plant().items().stream()
        .noneMatch(
            item ->
                item.shortage().isLost()
                    || item.service().stream()
                        .anyMatch(
                            target ->
                                target.measure() == ServiceTarget.Measure.FILL_RATE
                                    || target.measure() == ServiceTarget.Measure.WITHIN));
  }

  private Solved sequence(PlanRequest request, Sample sample) {
    Found[] found = {Found.NOTHING};
    Plan plan =
        new ShopPlanner(
                sample.treatment(),
                solve,
                (shop, limits) -> {
                  found[0] =
                      solve.search() == Solve.Search.MIP
                          ? ShopSearches.byMip(
                              shop,
                              new FixedLots(shop, sample.scenarios(), risk, true, limits),
                              Solve.Search.MIP,
                              limits)
                          : byScenario(shop, sample, limits);
                  Draft best = found[0].best();
                  return best == null
                      ? found[0]
                      : Found.of(
                          shop,
                          Sequencing.of(shop, best, sample.scenarios(), limits)
                              .map(Sequencing::draft)
                              .orElse(best));
                })
            .plan(request);
    Shop shop = new Shop(request, sample.treatment());
    Function<List<Realisation>, double[]> costs =
        scenarios ->
            scenarios.stream().mapToDouble(scenario -> resequenced(shop, plan, scenario)).toArray();
    // Only a first plan's cost is shown, and it takes a search for each scenario.
    double[] inSample =
        request.previous() == null
            ? costs.apply(sample.scenarios())
            : fixedCosts(shop, plan, sample.scenarios());
    return new Stage(
        costed(
            request,
            plan,
            risk.of(inSample, sample.probabilities()),
            isExact(request) ? found[0].bound() : Double.NEGATIVE_INFINITY),
        costs);
  }

  /**
   * From the plan for stock recourse, sequences each scenario alone and re-decides the quantities.
   */
  private Found byScenario(Shop shop, Sample sample, Limits limits) {
    Optional<Draft> start = stockDraft(shop, sample);
    Found found =
        start
            .map(draft -> new Found(draft, Double.MAX_VALUE, Double.NEGATIVE_INFINITY))
            .orElse(Found.NOTHING);
    for (int round = 0;
        round < NORMAL_ROUNDS * Math.sqrt(limits.work())
            && found.best() != null
            && !limits.isOutOfTime();
        round++) {
      Draft draft = Objects.requireNonNull(found.best());
      List<Sequencing> sequences =
          sample.scenarios().stream()
              .flatMap(scenario -> Sequencing.of(shop, draft, List.of(scenario), limits).stream())
              .toList();
      Found next =
          sequences.size() < sample.scenarios().size()
              ? Found.NOTHING
              : new FixedLots(shop, sample.scenarios(), risk, true, limits)
                  .forSequences(sequences, ShopSearches.gap(shop, limits) / 8 + 1e-7);
      if (next.best() == null
          || Outcome.isWithin(
              found.objective(), next.objective(), ShopSearches.gap(shop, limits))) {
        break;
      }
      found = next;
    }
    return found;
  }

  private Optional<Draft> stockDraft(Shop shop, Sample sample) {
    Solve auto = new Solve(Solve.Search.AUTO, solve.gap(), solve.effort(), solve.timeLimit());
    Planner planner =
        Shop.isNeededFor(shop.request().plant())
            ? new ShopPlanner(sample.treatment(), auto)
            : new CurvePlanner(sample.treatment(), auto);
    try {
      Plan plan = planner.plan(shop.request());
      return plan.is(Plan.Flag.SOFTENED) ? Optional.empty() : Optional.of(free(shop, plan));
    } catch (NoFeasiblePlanException none) {
      return Optional.empty();
    }
  }

  private static Draft free(Shop shop, Plan plan) {
    return new Draft(
        plan.lots().stream().filter(lot -> lot.period() >= shop.first()).toList(),
        plan.actions().between(shop.first(), Integer.MAX_VALUE),
        List.of());
  }

  private double resequenced(Shop shop, Plan plan, Realisation scenario) {
    double own = new FixedPlanCosts(shop, plan.lots(), plan.actions()).in(scenario);
    return Sequencing.of(shop, free(shop, plan), List.of(scenario), new Limits(solve))
        .map(Sequencing::draft)
        .map(
            draft ->
                new FixedPlanCosts(
                        shop,
                        afterFrozen(shop.request(), draft.lots()),
                        shop.request().frozenActions().then(draft.actions()))
                    .in(scenario))
        .map(cost -> Math.min(own, cost))
        .orElse(own);
  }

  private Solved quantities(PlanRequest request, Sample sample) {
    Limits limits = new Limits(solve);
    Shop shop = new Shop(request, sample.treatment());
    List<Realisation> scenarios = sample.scenarios();
    FixedSequence model = new FixedSequence(shop, scenarios, risk, limits);
    boolean extensive = solve.search() == Solve.Search.MIP;
    FixedSequence.Best best =
        (extensive
                ? model.extensiveForm()
                : model.lShaped(
                    stockDraft(shop, sample)
                        .flatMap(
                            draft ->
                                Sequencing.of(
                                    shop, draft, List.of(new MeanScenario(scenarios)), limits))))
            .orElseThrow(() -> new NoFeasiblePlanException(Diagnosis.OUT_OF_TIME));
    List<Lot> lots =
        afterFrozen(request, Levels.of(shop, scenarios, best.sequence().meanLots(scenarios)));
    Plan policy =
        new Plan(
            lots,
            request.lastPeriod(),
            0,
            null,
            List.of(),
            limits.timedOut() ? Set.of(Plan.Flag.TIMED_OUT) : Set.of(),
            null);
    double bound =
        extensive || !Refusals.hasRandomUnitTimes(request.plant())
            ? best.bound()
            : Double.NEGATIVE_INFINITY;
    return new Stage(
        costed(
            request,
            policy,
            risk.of(best.sequence().costs(scenarios), sample.probabilities()),
            bound),
        best.sequence()::costs);
  }

  private static List<Lot> afterFrozen(PlanRequest request, List<Lot> lots) {
    return Stream.concat(request.frozen().stream(), lots.stream()).toList();
  }

  /** A plan with the model's own cost. A bound on a window's objective is none on its cost. */
  private static Plan costed(PlanRequest request, Plan plan, double cost, double bound) {
    boolean bounded =
        Double.isFinite(bound)
            && request.lastPeriod() == request.plant().periods()
            && !plan.is(Plan.Flag.SOFTENED);
    Set<Plan.Flag> flags = new HashSet<>(plan.flags());
    flags.remove(Plan.Flag.OPTIMAL);
    if (bounded && Outcome.isWithin(cost, bound, 0)) {
      flags.add(Plan.Flag.OPTIMAL);
    }
    return new Plan(
        plan.lots(),
        plan.lastPeriod(),
        cost,
        bounded ? Math.max(0, Math.min(cost, bound)) : null,
        plan.warnings(),
        flags,
        plan.warmStart(),
        plan.promises(),
        plan.actions());
  }
}

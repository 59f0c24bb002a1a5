package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.Risk;
import dev.lotwise.lotsizing.internal.mip.Expr;
import dev.lotwise.lotsizing.internal.mip.ParametricLp;
import dev.lotwise.lotsizing.internal.mip.Solver;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.MeanScenario;
import dev.lotwise.lotsizing.internal.problem.Outcome;
import dev.lotwise.lotsizing.internal.problem.Realisation;
import dev.lotwise.lotsizing.internal.shop.Draft;
import dev.lotwise.lotsizing.internal.shop.Found;
import dev.lotwise.lotsizing.internal.shop.Reformulation;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopSearches;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The two-stage model in which the sequence comes first, and quantities follow each scenario. */
public final class FixedSequence extends Programme {
  private static final int NORMAL_ROUNDS = 20;
  private static final int MASTER_NODES = 500;

  /** The best sequence found, and a lower bound on its objective. */
  public record Best(Sequence sequence, double objective, double bound) {}

  private final Shop shop;
  private final List<Realisation> scenarios;
  private final Risk risk;
  private final Floor floor;

  public FixedSequence(Shop shop, List<Realisation> scenarios, Risk risk, Limits limits) {
    super(FirstStageView.of(shop, 1), Reformulation.calledFor(shop.request().plant()), limits);
    this.shop = shop;
    this.scenarios = scenarios;
    this.risk = risk;
    floor = new Floor(model);
    model.pay(floor.cost.plus(shop.firmCost()));
  }

  private Expr secondStage(Realisation scenario) {
    return new SecondStage(
            model.mip, shop, scenario, floor.shifts(), SecondStage.links(floor.shifts(), scenario))
        .cost;
  }

  /** Branch and cut over all scenarios at once; empty if the time limit leaves no sequence. */
  public Optional<Best> extensiveForm() {
    List<Expr> costs = scenarios.stream().map(this::secondStage).toList();
    model.pay(
        Expr.sum(
            costs.size(),
            k -> costs.get(k).times((1 - risk.weight()) * scenarios.get(k).probability())));
    model.payTail(costs, scenarios, risk);
    MipSearches searches = new MipSearches(this, limits, ShopSearches.gap(shop, limits));
    Found found = searches.branchAndCut(1);
    return Optional.ofNullable(searches.best())
        .map(
            values ->
                new Best(new Sequence(shop, floor, values), found.objective(), found.bound()));
  }

  /**
   * The L-shaped method (Van Slyke and Wets 1969), from a known sequence. The master also holds the
   * mean scenario, which by Jensen's inequality costs no more than the scenarios do on average
   * while unit times are certain; otherwise it is a guide, and the bound is void.
   */
  public Optional<Best> lShaped(Optional<Sequencing> start) {
    Expr recourse = model.mip.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    model.pay(recourse);
    model.require(recourse.atLeast(secondStage(new MeanScenario(scenarios))));
    List<ScenarioLp> lps = new ArrayList<>();
    try {
      scenarios.forEach(scenario -> lps.add(new ScenarioLp(shop, scenario, floor.shifts())));
      return iterate(
          start.map(known -> new Sequence(shop, known.floor, known.values())), recourse, lps);
    } finally {
      lps.forEach(ScenarioLp::close);
    }
  }

  private Optional<Best> iterate(Optional<Sequence> start, Expr recourse, List<ScenarioLp> lps) {
    double gap = ShopSearches.gap(shop, limits);
    Sequence best = start.orElse(null);
    double objective = best == null ? Double.POSITIVE_INFINITY : cut(best, recourse, lps);
    double bound = Double.NEGATIVE_INFINITY;
    for (int round = 0; round < NORMAL_ROUNDS * limits.work() && !limits.isOutOfTime(); round++) {
      Solver.Result master =
          solve(
              choice -> Freedoms.WHOLE,
              null,
              gap / 2,
              Math.round(MASTER_NODES * Math.sqrt(limits.work())));
      if (master.values().isEmpty()) {
        break;
      }
      bound = Math.max(bound, master.bound());
      double promised = objective(master.values().get());
      Sequence next = new Sequence(shop, floor, master.values().get());
      double value = cut(next, recourse, lps);
      best = value < objective ? next : best;
      objective = Math.min(objective, value);
      // A master that promises no gain has nothing new to offer within its nodes.
      if (Outcome.isWithin(objective, promised, gap / 2)) {
        break;
      }
    }
    return best == null ? Optional.empty() : Optional.of(new Best(best, objective, bound));
  }

  /**
   * Solves every scenario for a sequence, adds their cut to the master, and returns the objective.
   */
  private double cut(Sequence sequence, Expr recourse, List<ScenarioLp> lps) {
    List<ParametricLp.Result> results = lps.stream().map(lp -> lp.solve(sequence)).toList();
    double[] costs = results.stream().mapToDouble(ParametricLp.Result::cost).toArray();
    double[] probabilities = scenarios.stream().mapToDouble(Realisation::probability).toArray();
    double[] weights = risk.weights(costs, probabilities);
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k < costs.length; k++) {
      List<Expr> links = SecondStage.links(floor.shifts(), scenarios.get(k));
      double[] at = sequence.links(scenarios.get(k));
      List<Double> slopes = results.get(k).slopes();
      terms.add(
          Expr.sum(at.length, link -> links.get(link).plus(-at[link]).times(slopes.get(link)))
              .plus(costs[k])
              .times(weights[k]));
    }
    model.require(recourse.atLeast(Expr.sum(terms).merged()));
    return sequence.cost() + risk.of(costs, probabilities);
  }

  /** The lots are read from the sequence, once its quantities are known. */
  @Override
  Found read(double[] values) {
    return new Found(Draft.IDLE, objective(values), Double.NEGATIVE_INFINITY);
  }
}

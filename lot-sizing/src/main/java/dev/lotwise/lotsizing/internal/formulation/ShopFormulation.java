package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.mip.Cycles;
import dev.lotwise.lotsizing.internal.mip.Expr;
import dev.lotwise.lotsizing.internal.mip.LotVariables;
import dev.lotwise.lotsizing.internal.mip.Mip;
import dev.lotwise.lotsizing.internal.mip.Region;
import dev.lotwise.lotsizing.internal.mip.Slices;
import dev.lotwise.lotsizing.internal.mip.Solver;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.lotsizing.internal.shop.Draft;
import dev.lotwise.lotsizing.internal.shop.Found;
import dev.lotwise.lotsizing.internal.shop.Reformulation;
import dev.lotwise.lotsizing.internal.shop.Shop;
import dev.lotwise.lotsizing.internal.shop.ShopItem;
import dev.lotwise.lotsizing.internal.shop.ShopLine;
import dev.lotwise.model.Actions;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Setups;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A shop's MIP. It under-estimates smooth curves, and is tightened where solutions show it. */
public final class ShopFormulation {
  private static final int MOST_ROUNDS = 25;

  /** Beyond so many periods, one arc for each cycle makes the model too large. */
  private static final int MOST_CYCLE_PERIODS = 30;

  /** What a solve may do with each choice: fix it at a value, relax it, or keep it whole. */
  @FunctionalInterface
  interface Freedoms {
    double WHOLE = Double.NaN;
    double RELAXED = -1;

    double of(Model.Choice choice);
  }

  private final Model model;
  private final Limits limits;
  private final List<LineModel> lines = new ArrayList<>();
  private final List<ItemModel> items = new ArrayList<>();
  private final Map<String, Echelon> echelons = new HashMap<>();
  private final double costUnit;
  private Expr lastCost = Expr.ZERO;

  public ShopFormulation(Shop shop, Set<Reformulation> reformulations, Limits limits) {
    this.limits = limits;
    model = new Model(shop, reformulations);
    model.pay(Expr.constant(shop.firmCost()));
    MicroGrid grid =
        new MicroGrid(
            model,
            shop.lines().stream()
                .filter(line -> line.kind() == Setups.Kind.MICRO_PERIODS)
                .toList());
    shop.lines().stream()
        .filter(line -> line.nothing() > 0 || line.line().operation().standbyCost() > 0)
        .forEach(line -> lines.add(lineOf(line, grid)));
    lines.forEach(line -> line.shifts.forEach(shift -> ShiftRules.impose(model, shift)));
    grid.synchronise(linesOf(GridLine.class).toList());
    linesOf(SlotLine.class)
        .filter(line -> line.line.line().setups().crew() != null)
        .collect(
            Collectors.groupingBy(
                line -> String.valueOf(line.line.line().setups().crew()),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .forEach(crew -> Crew.share(model, crew));
    shop.items().forEach(item -> items.add(new ItemModel(model, item, lines)));
    Shelves.impose(model, items, grid);
    items.forEach(this::addStock);
    double roughCost =
        shop.items().stream()
            .mapToDouble(item -> model.bounds.problem(item.id()).roughCost())
            .sum();
    costUnit = roughCost > 0 ? roughCost / 1000 : 1;
  }

  private LineModel lineOf(ShopLine line, MicroGrid grid) {
    return switch (line.kind()) {
      case PER_PERIOD -> new PerPeriodLine(model, line);
      case CARRY_OVER ->
          line.line().setups().crew() == null
              ? new CarryOverLine(model, line)
              : new SlotLine(model, line);
      case PROPORTIONAL, CONTINUOUS, DISCRETE -> new SlotLine(model, line);
      case MICRO_PERIODS -> new GridLine(model, line, grid);
    };
  }

  private <T> Stream<T> linesOf(Class<T> kind) {
    return lines.stream().filter(kind::isInstance).map(kind::cast);
  }

  /** An item's costs and floors, in the tightest form that it allows. */
  private void addStock(ItemModel item) {
    ItemProblem given = model.bounds.problem(item.item.id());
    boolean alone = !item.item.isComponent();
    Stock stock =
        alone && model.uses(Reformulation.MIXING) ? Rounding.of(given, item.step()) : given.stock();
    ItemProblem problem =
        given.with(given.sources().stream().map(Source::withoutSetup).toList(), stock);
    boolean startUps =
        model.uses(Reformulation.START_UP)
            && item.makers.stream()
                .anyMatch(maker -> maker.line().line.line().setups().keepsState());
    double top = model.bounds.isPushed(item.item) ? model.bounds.total(item.item) : 0;
    LotVariables lots =
        new LotVariables(problem, item.ready, item.quantities, top, startUps ? item::cover : null);
    if (top > 0) {
      item.loseEveryShortage();
    }
    Inequalities inequalities = new Inequalities(echelon(item.item.id()));
    if (alone && problem.isPiecewiseLinear() && model.uses(Reformulation.FACILITY_LOCATION)) {
      model.regions.add(new Slices(model.mip, lots));
    } else if (alone
        && problem.periods() <= MOST_CYCLE_PERIODS
        && model.uses(Reformulation.SHORTEST_PATH)) {
      model.regions.add(new Cycles(lots));
    } else {
      model.regions.add(new Balance(item, stock));
      if (startUps || model.uses(Reformulation.STOCK_INEQUALITIES)) {
        inequalities.coverFromStock();
      }
      if (model.uses(Reformulation.FACILITY_LOCATION)) {
        inequalities.locatePlants();
      }
    }
    if (model.uses(Reformulation.MIXING) && item.step() == 0) {
      inequalities.mix();
    }
    if (startUps) {
      inequalities.countFullLots();
    }
  }

  private Echelon echelon(String id) {
    Echelon echelon = echelons.get(id);
    if (echelon == null) {
      echelon =
          new Echelon(
              items.stream().filter(item -> item.item.id().equals(id)).findFirst().orElseThrow(),
              this::echelon);
      echelons.put(id, echelon);
    }
    return echelon;
  }

  Shop shop() {
    return model.shop;
  }

  List<Model.Choice> choices() {
    return model.choices;
  }

  /** The bound of the linear relaxation, with its curves tightened. */
  public double rootBound() {
    return solveLinear(choice -> Freedoms.RELAXED, 1e-4, false).bound();
  }

  /** Solves and tightens a linear programme until its curves are within a fraction of its cost. */
  Solver.Result solveLinear(Freedoms freedoms, double precision, boolean breakTies) {
    for (int round = 1; ; round++) {
      Solver.Result result =
          solver(freedoms, null, breakTies).solve(0, 0, breakTies ? Limits.none() : limits);
      if (round == MOST_ROUNDS || !tighten(result, precision)) {
        return result;
      }
    }
  }

  Solver.Result solve(Freedoms freedoms, double @Nullable [] hint, double gap, long nodes) {
    return solver(freedoms, hint, false).solve(gap, nodes, limits);
  }

  private Solver solver(Freedoms freedoms, double @Nullable [] hint, boolean breakTies) {
    Mip whole = model.mip.copy();
    model.regions.forEach(region -> region.completeIn(whole));
    lastCost = whole.cost();
    if (breakTies) {
      whole.pay(model.tieBreaks(costUnit));
    }
    Solver solver =
        new Solver(
            whole,
            model.shop.request().previous() == null
                ? Solver.Tuning.SEQUENCES
                : Solver.Tuning.REPLANS,
            costUnit);
    for (Model.Choice choice : model.choices) {
      double freedom = freedoms.of(choice);
      if (Double.isNaN(freedom)) {
        solver.makeWhole(choice.variable(), hint == null ? Double.NaN : rounded(choice, hint));

      } else if (freedom != Freedoms.RELAXED) {
        solver.fix(choice.variable(), freedom);
      }
    }
    return solver;
  }

  static double rounded(Model.Choice choice, double[] values) {
    return Math.max(0, Math.rint(choice.variable().value(values)));
  }

  /** Adds tangents where a result is further from the exact curves than a fraction of its cost. */
  boolean tighten(Solver.Result result, double precision) {
    double terms = items.size() * (model.shop.last() - model.shop.first() + 1.0);
    return result
        .values()
        .map(
            values ->
                Region.tightenAll(
                    model.regions,
                    values,
                    1e-9 + precision * Math.abs(lastCost.value(values)) / Math.max(1, terms)))
        .orElse(false);
  }

  /** A result's choices with the best quantities and times for the exact curves, if it has any. */
  Found polished(Solver.Result result, double precision) {
    return result
        .values()
        .flatMap(values -> solveLinear(choice -> rounded(choice, values), precision, true).values())
        .map(values -> Found.of(model.shop, draft(values)))
        .orElse(Found.NOTHING);
  }

  private Draft draft(double[] values) {
    List<Lot> lots =
        lines.stream()
            .flatMap(line -> Detours.dropped(line.line, line.lots(values)).stream())
            .sorted(Comparator.comparingInt(Lot::period))
            .toList();
    List<Actions.Shutdown> shutdowns =
        lines.stream()
            .flatMap(line -> line.shutdowns(values).stream())
            .sorted(Comparator.comparingInt(Actions.Shutdown::period))
            .toList();
    return new Draft(
        lots,
        new Actions(
            trades(ShopItem.Kind.PURCHASE, values),
            trades(ShopItem.Kind.UNSOLD, values),
            shutdowns),
        trades(ShopItem.Kind.LOSS, values));
  }

  private List<Actions.Trade> trades(ShopItem.Kind kind, double[] values) {
    return items.stream()
        .flatMap(item -> item.trades(kind, values).stream())
        .sorted(Comparator.comparingInt(Actions.Trade::period))
        .toList();
  }
}

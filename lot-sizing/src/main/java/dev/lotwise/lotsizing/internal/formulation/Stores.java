package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.mip.Cycles;
import dev.lotwise.lotsizing.internal.mip.LotVariables;
import dev.lotwise.lotsizing.internal.mip.Slices;
import dev.lotwise.lotsizing.internal.problem.ItemProblem;
import dev.lotwise.lotsizing.internal.problem.Source;
import dev.lotwise.lotsizing.internal.problem.Stock;
import dev.lotwise.lotsizing.internal.shop.Draft;
import dev.lotwise.lotsizing.internal.shop.Reformulation;
import dev.lotwise.lotsizing.internal.shop.ShopItem;
import dev.lotwise.model.Actions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All the items of a shop in a model, supplied by a floor, and their costs. */
final class Stores {
  /** Beyond so many periods, one arc for each cycle makes the model too large. */
  private static final int MOST_CYCLE_PERIODS = 30;

  final List<ItemModel> items = new ArrayList<>();
  private final Model model;
  private final Floor floor;
  private final boolean curvesAreWhole;
  private final Map<String, Echelon> echelons = new HashMap<>();

  /** An item's curves tell which lots are worth making only if they are all its stock costs. */
  Stores(Model model, Floor floor, boolean curvesAreWhole) {
    this.curvesAreWhole = curvesAreWhole;
    this.model = model;
    this.floor = floor;
    model.shop.items().forEach(item -> items.add(new ItemModel(model, item, floor.lines)));
    Shelves.impose(model, items, floor.grid);
    items.forEach(this::addStock);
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
    double top =
        !curvesAreWhole || model.bounds.isPushed(item.item) ? model.bounds.total(item.item) : 0;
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

  Draft draft(double[] values) {
    Actions actions =
        new Actions(
            trades(ShopItem.Kind.PURCHASE, values),
            trades(ShopItem.Kind.UNSOLD, values),
            floor.shutdowns(values));
    return new Draft(floor.lots(values), actions, trades(ShopItem.Kind.LOSS, values));
  }

  private List<Actions.Trade> trades(ShopItem.Kind kind, double[] values) {
    return items.stream()
        .flatMap(item -> item.trades(kind, values).stream())
        .sorted(Comparator.comparingInt(Actions.Trade::period))
        .toList();
  }
}

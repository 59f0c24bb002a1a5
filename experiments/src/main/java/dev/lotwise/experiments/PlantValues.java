package dev.lotwise.experiments;

import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;

/** Checks that each number of a plant is one that can be planned with. */
record PlantValues(Checks check) {
  void of(Plant plant) {
    check.unique("The plant lists item", plant.items().stream().map(Item::id));
    check.unique("The plant lists line", plant.lines().stream().map(Line::id));
    check.amount("The number of micro-periods", plant.microPeriods());
    check.fits("The warehouse", plant.warehouse());
    plant.items().forEach(this::item);
    plant.lines().forEach(this::line);
  }

  private void item(Item item) {
    String of = " of item " + item.id();
    check.finite("The holding cost" + of, item.holdingCost());
    check.finite("The shortage cost" + of, item.shortage().cost());
    item.components().keySet().forEach(part -> check.known("Item " + item.id(), part));
    Item.Purchase purchase = item.purchase();
    if (purchase != null) {
      check.finite("The purchase cost" + of, purchase.cost());
      check.fits("The purchase limit" + of, purchase.max());
      check.amount("The purchase lead time" + of, purchase.leadTime());
    }
    Item.Sales sales = item.sales();
    if (sales != null) {
      check.finite("The sales minimum" + of, sales.min());
      check.finite("The sales maximum" + of, sales.max());
      check.finite("The price" + of, sales.price());
    }
    check.finite("The least stock" + of, item.storage().min());
    check.fits("The most stock" + of, item.storage().max());
    check.amount("The least closing stock" + of, item.storage().closingMin());
    check.amount("The volume" + of, item.storage().volume());
  }

  private void line(Line line) {
    String of = " of line " + line.id();
    check.fits("The capacity" + of, line.capacity());
    check.fits("The overtime limit" + of, line.overtime().max());
    check.finite("The overtime cost" + of, line.overtime().cost());
    check.unique("Line " + line.id() + " lists item", line.makes().stream().map(Routing::item));
    line.makes().forEach(routing -> routing(line, routing));
    line.setups()
        .changeovers()
        .forEach(
            (pair, changeover) -> {
              String between =
                  " from " + pair.from() + " to " + pair.to() + " on line " + line.id();
              check.finite("The changeover cost" + between, changeover.cost());
              check.uncertain("The changeover time" + between, changeover.time());
            });
    operation(of, line.operation());
  }

  private void routing(Line line, Routing routing) {
    String of = " of item " + routing.item() + " on line " + line.id();
    check.known("Line " + line.id(), routing.item());
    check.uncertain("The unit time" + of, routing.runTime());
    check.finite("The unit cost" + of, routing.unitCost());
    check.finite("The setup cost" + of, routing.setupCost());
    check.uncertain("The setup time" + of, routing.setupTime());
    check.amount("The lead time" + of, routing.leadTime());
    Routing.Sizes sizes = routing.sizes();
    check.amount("The minimum lot" + of, sizes.minLot());
    check.amount("The batch size" + of, sizes.batchSize());
    check.fits("The most per period" + of, sizes.maxQuantity());
    check.require(sizes.maxWip() >= 0, "The most work in process" + of + " must be 0 or more");
  }

  private void operation(String of, Operation operation) {
    check.fits("The limit on items" + of, operation.limits().items());
    check.fits("The limit on changeovers" + of, operation.limits().changeovers());
    check.fits("The limit on quantity" + of, operation.limits().quantity());
    check.finite("The joint setup cost" + of, operation.jointSetupCost());
    check.amount("The standby cost" + of, operation.standbyCost());
    Operation.Container container = operation.container();
    if (container != null) {
      check.finite("The container cost" + of, container.cost());
    }
    Operation.Shutdown shutdown = operation.shutdown();
    if (shutdown != null) {
      check.amount("The shutdown cost" + of, shutdown.cost());
      check.amount("The shutdown cost per time" + of, shutdown.costPerTime());
      check.amount("The shortest shutdown" + of, shutdown.minTime());
    }
    Operation.Breakdowns breakdowns = operation.breakdowns();
    if (breakdowns != null) {
      check.uncertain("The repair time" + of, breakdowns.repairTime());
    }
  }
}

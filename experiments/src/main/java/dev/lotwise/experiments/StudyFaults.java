package dev.lotwise.experiments;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.ServiceTarget;
import dev.lotwise.model.ServiceTarget.Measure;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds where the parts of a study do not fit together. */
final class StudyFaults {
  private final Study study;
  private final int periods;
  private final List<String> faults = new ArrayList<>();
  private final Set<String> items;

  private StudyFaults(Study study) {
    this.study = study;
    periods = study.plant().periods();
    items = study.plant().items().stream().map(Item::id).collect(Collectors.toSet());
  }

  /** Throws an {@link IllegalArgumentException} with one line for each fault, if there are any. */
  static void refuse(Study study) {
    StudyFaults check = new StudyFaults(study);
    check.checkStudy();
    if (!check.faults.isEmpty()) {
      throw new IllegalArgumentException(String.join("\n", check.faults));
    }
  }

  private void checkStudy() {
    Plant plant = study.plant();
    require(periods >= 1, "A study needs 1 period or more, not " + periods);
    require(
        study.replications() >= 1,
        "A study needs 1 replication or more, not " + study.replications());
    require(!items.isEmpty(), "A study needs an item");
    unique("The plant lists item", plant.items().stream().map(Item::id));
    unique("The plant lists line", plant.lines().stream().map(Line::id));
    unique("The study lists strategy", study.strategies().stream().map(Strategy::name));
    plant.items().forEach(this::checkItem);
    plant.lines().forEach(this::checkLine);
    study.forecast().demand().forEach(this::checkDemand);
    checkOpening(study.opening());
    study.strategies().forEach(this::checkYield);
    if (faults.isEmpty()) {
      study.strategies().forEach(this::checkBuffer);
    }
  }

  private void checkBuffer(Strategy strategy) {
    if (strategy.method() instanceof Method.Deterministic method) {
      BufferedPlanner.faults(method.buffer(), study.plant())
          .forEach(
              fault ->
                  faults.add("In strategy " + strategy.name() + ", " + fault + ". Remove it."));
    }
  }

  private void checkYield(Strategy strategy) {
    try {
      if (YieldPlanners.areNeededFor(study.plant())) {
        YieldPlanners.of(strategy);
      }
    } catch (IllegalArgumentException refusal) {
      faults.add(strategy.name() + ": " + refusal.getMessage());
    }
  }

  private void checkItem(Item item) {
    String owner = " of item " + item.id();
    finite("The holding cost" + owner, item.holdingCost());
    finite("The shortage cost" + owner, item.shortage().cost());
    boolean lost = item.shortage().isLost();
    require(
        !lost || !(study.opening().netStockOf(item.id()) < 0),
        "Item " + item.id() + " loses its shortages, so it cannot open with backlog");
    for (ServiceTarget target : item.service()) {
      Measure measure = target.measure();
      String what = "The " + measure.key() + " target" + owner;
      require(
          !lost || (measure != Measure.GAMMA && measure != Measure.DELTA),
          what + " measures backlog, but its shortages are lost. Use fillRate");
      require(
          measure == Measure.WITHIN ? target.periods() >= 0 : target.periods() == 0,
          what + " cannot allow a wait of " + target.periods() + " periods");
    }
  }

  private void checkDemand(String item, Uncertain demand) {
    known("The forecast", item);
    uncertain("The demand of item " + item, demand);
  }

  private void checkLine(Line line) {
    String owner = " of line " + line.id();
    fits("The capacity" + owner, line.capacity());
    fits("The overtime limit" + owner, line.overtime().max());
    finite("The overtime cost" + owner, line.overtime().cost());
    unique("Line " + line.id() + " lists item", line.makes().stream().map(Routing::item));
    for (Routing routing : line.makes()) {
      String of = " of item " + routing.item() + " on line " + line.id();
      known("Line " + line.id(), routing.item());
      finite("The unit time" + of, routing.unitTime());
      finite("The unit cost" + of, routing.unitCost());
      finite("The setup cost" + of, routing.setupCost());
      uncertain("The setup time" + of, routing.setupTime());
      amount("The lead time" + of, routing.leadTime());
    }
  }

  private void checkOpening(State opening) {
    require(opening.period() == 1, "The opening state is in period 1, not " + opening.period());
    for (String item : opening.netStock().keySet()) {
      known("The opening stock", item);
      require(
          Double.isFinite(opening.netStockOf(item)),
          "The opening stock of item " + item + " must be finite");
    }
    for (State.Receipt receipt : opening.receipts()) {
      String what = "An opening receipt of item " + receipt.item();
      known("An opening receipt", receipt.item());
      amount(what, receipt.quantity());
      require(receipt.period() >= 1, what + " is due before period 1");
    }
    for (State.Job job : opening.unfinished()) {
      String what = "unfinished job of item " + job.item() + " on line " + job.line();
      require(
          study.plant().lines().stream()
              .anyMatch(
                  line -> line.id().equals(job.line()) && line.routing(job.item()).isPresent()),
          "The plant has no routing for the " + what);
      amount("The quantity of the " + what, job.quantity());
      amount("The setup time of the " + what, job.setupTime());
    }
  }

  private void uncertain(String what, Uncertain value) {
    int before = faults.size();
    finite(what, value.mean());
    finite(what + ", in its sd,", value.sd());
    for (int period = 1; period <= periods && faults.size() == before; period++) {
      double mean = value.mean().at(period);
      double variance = value.spread(period) * value.spread(period);
      if (variance > 0 && value.distribution() == Distribution.NEGATIVE_BINOMIAL) {
        require(
            variance > mean,
            what + " is negative binomial and needs a variance above its mean in period " + period);
      } else if (variance > 0 && value.distribution() == Distribution.POISSON) {
        require(
            Math.abs(variance - mean) <= 1e-6 * mean,
            what + " is Poisson and needs a variance equal to its mean in period " + period);
      }
    }
  }

  private void finite(String what, Series series) {
    fits(what, series);
    require(Double.isFinite(series.max()), what + " must be finite");
  }

  private void fits(String what, Series series) {
    require(
        series.length() == 1 || series.length() == periods,
        what + " has " + series.length() + " values. Give one, or " + periods);
  }

  private void amount(String what, double value) {
    require(value >= 0 && Double.isFinite(value), what + " must be 0 or more, not " + value);
  }

  private void known(String who, String item) {
    require(items.contains(item), who + " names item " + item + ", which the plant does not have");
  }

  private void unique(String what, Stream<String> ids) {
    Set<String> seen = new HashSet<>();
    ids.forEachOrdered(id -> require(seen.add(id), what + " " + id + " twice"));
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault + ".");
    }
  }
}

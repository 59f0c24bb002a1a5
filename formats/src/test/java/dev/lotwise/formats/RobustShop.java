package dev.lotwise.formats;

import dev.lotwise.experiments.Quantity;
import dev.lotwise.experiments.Study;
import dev.lotwise.formats.internal.study.StudyFile;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Uncertain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * A small random plant of one line, and the scenarios of its sets, listed with no help from the
 * planners. Every value may stray by 2 standard deviations upwards, and demand by 1 downwards.
 */
record RobustShop(long seed, String setups, int periods, boolean losesSales) {
  static final List<String> KINDS = List.of("per-period", "carry-over", "proportional");

  static String robust(double demandBudget, double timeBudget, String more) {
    return "method: robust, solve: {search: mip, gap: 0}, " + set(demandBudget, timeBudget) + more;
  }

  static String set(Object demandBudget, double timeBudget) {
    return "deviation: {up: 2, down: 1}, demandBudget: %s, timeBudget: %s"
        .formatted(demandBudget, timeBudget);
  }

  static Study parse(String text) {
    return StudyFile.parse(Path.of("robust.yaml"), "lotwise: 1\n" + text).study();
  }

  /** A study of one strategy, named it. */
  Study study(String strategy) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("periods: " + periods + "\nitems:\n");
    for (String item : List.of("a", "b")) {
      text.append(
          "- {id: %s, demand: %s, initialStock: %s, holdingCost: %s, %s: %s}\n"
              .formatted(
                  item,
                  gamma(byPeriod(random, 10, 40), 0.25),
                  random.nextInt(30),
                  1 + random.nextInt(2),
                  losesSales ? "lostSaleCost" : "backlogCost",
                  4 + random.nextInt(12)));
    }
    text.append(
        "lines:\n- id: m\n  setups: %s\n  capacity: %s\n  overtime: {cost: %s, max: %s}\n  makes:\n"
            .formatted(
                setups, 45 + random.nextInt(50), byPeriod(random, 1, 9), random.nextInt(20)));
    double unitCv = random.nextBoolean() ? 0.1 : 0;
    for (String item : List.of("a", "b")) {
      text.append(
          "  - {item: %s, unitTime: %s, unitCost: %s, setupCost: %s, setupTime: %s}\n"
              .formatted(
                  item,
                  gamma(1, unitCv),
                  random.nextInt(2),
                  random.nextInt(40),
                  gamma(4 + random.nextInt(10), 0.3)));
    }
    if (!setups.equals("per-period")) {
      text.append(
          "  changeovers: [{from: a, to: b, cost: 15, time: %s}]\n".formatted(gamma(9, 0.2)));
    }
    return parse(
        text + "strategies: [{name: it, " + strategy + "}]\nsimulation: {replications: 2}\n");
  }

  private List<Integer> byPeriod(Random random, int least, int most) {
    return random.ints(periods, least, most).boxed().toList();
  }

  private static String gamma(Object mean, double cv) {
    return "{distribution: gamma, mean: %s, cv: %s}".formatted(mean, cv);
  }

  /** Every list of shares in steps of ½ within cumulative budgets, which has all the vertices. */
  static List<List<Double>> shares(int count, double least, IntToDoubleFunction budget) {
    List<List<Double>> lists = List.of(List.of());
    for (int at = 0; at < count; at++) {
      List<List<Double>> longer = new ArrayList<>();
      for (List<Double> list : lists) {
        double used = list.stream().mapToDouble(Math::abs).sum();
        for (int halves = (int) (2 * least); halves <= 2; halves++) {
          if (used + Math.abs(halves / 2.0) <= budget.applyAsDouble(at)) {
            longer.add(Stream.concat(list.stream(), Stream.of(halves / 2.0)).toList());
          }
        }
      }
      lists = longer;
    }
    return lists;
  }

  /** The choices for each item's demands. */
  static List<List<Map<Quantity, Double>>> demands(Study study, IntToDoubleFunction budget) {
    List<List<Map<Quantity, Double>>> parts = new ArrayList<>();
    for (Item item : study.plant().items()) {
      Map<Quantity, Uncertain> laws = new LinkedHashMap<>();
      for (int period = 1; period <= study.plant().periods(); period++) {
        laws.put(Quantity.demand(item.id(), period), study.forecast().of(item.id()));
      }
      parts.add(choices(laws, -1, budget));
    }
    return parts;
  }

  /** The choices for each period's times. */
  static List<List<Map<Quantity, Double>>> times(Study study, Plan plan, double budget) {
    Line line = study.plant().lines().get(0);
    List<List<Map<Quantity, Double>>> parts = new ArrayList<>();
    String state = null;
    for (int period = 1; period <= study.plant().periods(); period++) {
      Map<Quantity, Uncertain> laws = new LinkedHashMap<>();
      Map<String, Integer> counts = new HashMap<>();
      for (Lot lot : plan.lots()) {
        if (lot.period() == period) {
          Routing routing = line.routing(lot.item()).orElseThrow();
          int place = counts.merge(lot.item(), 1, Integer::sum);
          if (line.needsSetup(state, lot.item())) {
            laws.put(
                Quantity.setupTime("m", lot.item(), period, place),
                line.changeover(state, routing).time());
          }
          laws.put(Quantity.unitTime("m", lot.item(), period), routing.runTime());
          state = lot.item();
        }
      }
      parts.add(choices(laws, 0, at -> budget));
    }
    return parts;
  }

  private static List<Map<Quantity, Double>> choices(
      Map<Quantity, Uncertain> laws, double least, IntToDoubleFunction budget) {
    List<Map<Quantity, Double>> choices = new ArrayList<>();
    for (List<Double> shares : shares(laws.size(), least, budget)) {
      Map<Quantity, Double> values = new HashMap<>();
      laws.forEach(
          (quantity, law) -> {
            double share = shares.get(values.size());
            double sds = share > 0 ? 2 * share : share;
            values.put(
                quantity, law.mean().at(quantity.period()) + sds * law.spread(quantity.period()));
          });
      choices.add(values);
    }
    return choices;
  }

  /** Every way of taking one choice from each part. */
  static List<Map<Quantity, Double>> combinations(List<List<Map<Quantity, Double>>> parts) {
    List<Map<Quantity, Double>> all = List.of(Map.of());
    for (List<Map<Quantity, Double>> part : parts) {
      all = all.stream().flatMap(some -> part.stream().map(more -> joined(some, more))).toList();
    }
    return all;
  }

  static Map<Quantity, Double> joined(Map<Quantity, Double> some, Map<Quantity, Double> more) {
    Map<Quantity, Double> both = new HashMap<>(some);
    both.putAll(more);
    return both;
  }
}

package dev.lotwise.formats;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small random studies with the rules that the search of sequences knows. */
final class SequencedStudies {
  private static final List<String> KINDS =
      List.of("carry-over", "carry-over", "proportional", "continuous", "discrete", "per-period");
  private static final List<String> ITEMS = List.of("a", "b", "c");
  private static final int PERIODS = 5;

  private final SplittableRandom random;
  private final String kind;
  private final boolean discrete;

  private SequencedStudies(long seed) {
    random = new SplittableRandom(seed);
    kind = KINDS.get((int) (seed % KINDS.size()));
    discrete = kind.equals("discrete");
  }

  /** A plant with certain times, and with certain demand unless a cv is given. */
  static String yaml(long seed, double cv, String strategy) {
    SequencedStudies studies = new SequencedStudies(seed);
    return "lotwise: 1\nperiods: %s\nsimulation: {replications: 2}\nitems:\n%slines:\n%s%sstrategies:\n  - {name: only, %s}\n"
        .formatted(
            PERIODS,
            ITEMS.stream().map(id -> studies.item(id, cv)).collect(Collectors.joining()),
            studies.line("first", studies.kind, ITEMS),
            studies.sometimes(4, studies.line("second", "per-period", List.of("a"))),
            strategy);
  }

  private String item(String id, double cv) {
    List<Integer> demand =
        IntStream.range(0, PERIODS)
            .mapToObj(t -> t == 0 || random.nextBoolean() ? 0 : random.nextInt(5, 25))
            .toList();
    return "  - {id: %s, holdingCost: %s, demand: %s%s%s%s}\n"
        .formatted(
            id,
            random.nextInt(1, 4),
            cv == 0 ? demand : "{distribution: normal, mean: %s, cv: %s}".formatted(demand, cv),
            sometimes(cv == 0 ? 2 : 1, ", backlogCost: " + random.nextInt(3, 20)),
            sometimes(8, ", maxStock: 30"),
            sometimes(8, ", closingStock: 5"));
  }

  private String line(String id, String setups, List<String> items) {
    boolean linked = !setups.equals("per-period");
    return "  - id: %s\n    setups: %s\n    capacity: %s\n"
            .formatted(id, setups, discrete ? 30 : random.nextInt(30, 60))
        + key(linked, 2, "initialSetup: b")
        + key(linked && !discrete, 3, "splitSetups: false")
        + key(linked && discrete, 2, "idleKeepsSetup: true")
        + key(!discrete, 3, "overtime: {cost: %s, max: 15}".formatted(random.nextInt(1, 10)))
        + key(!discrete, 8, "limits: {items: 2, changeovers: 2, quantity: 35}")
        + key(true, 8, "jointSetupCost: 30")
        + key(true, 8, "container: {size: 20, cost: 15}")
        + key(linked, 8, "standbyCost: 0.5")
        + key(
            linked,
            1,
            "changeovers: {cost: %s, time: %s}".formatted(matrix(90), matrix(discrete ? 1 : 16)))
        + "    makes:\n"
        + items.stream().map(this::routing).collect(Collectors.joining());
  }

  private String routing(String item) {
    String sizes =
        sometimes(8, ", minLot: 15")
            + sometimes(8, ", batchSize: 4")
            + sometimes(8, ", maxQuantity: 20");
    return "      - {item: %s, unitTime: %s, setupCost: %s, setupTime: %s%s%s}\n"
        .formatted(
            item,
            random.nextInt(2, 4) / 2.0,
            random.nextInt(10, 60),
            discrete ? 0 : random.nextInt(10),
            sometimes(6, ", leadTime: 1"),
            discrete ? "" : sizes);
  }

  private List<List<Integer>> matrix(int bound) {
    return ITEMS.stream()
        .map(from -> ITEMS.stream().map(to -> from.equals(to) ? 0 : random.nextInt(bound)).toList())
        .toList();
  }

  private String key(boolean allowed, int oneIn, String text) {
    return allowed ? sometimes(oneIn, "    " + text + "\n") : "";
  }

  private String sometimes(int oneIn, String text) {
    return random.nextInt(oneIn) == 0 ? text : "";
  }
}

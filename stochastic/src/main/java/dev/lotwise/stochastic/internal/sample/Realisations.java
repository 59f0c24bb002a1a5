package dev.lotwise.stochastic.internal.sample;

import dev.lotwise.lotsizing.internal.problem.Realisation;
import dev.lotwise.model.Line;
import dev.lotwise.model.Routing;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The scenarios of a set, one by one. */
final class Realisations extends AbstractList<Realisation> implements RandomAccess {
  private final ScenarioSet set;
  private final double[] probabilities;
  private final Map<String, Line> lines;
  private final Map<String, ScenarioSet.Columns> demands = new ConcurrentHashMap<>();
  private final Map<Step, ScenarioSet.Columns> setupTimes = new ConcurrentHashMap<>();
  private final Map<Step, ScenarioSet.Columns> unitTimes = new ConcurrentHashMap<>();
  private final List<Scenario> scenarios;

  private record Step(String line, @Nullable String from, String item) {}

  Realisations(ScenarioSet set) {
    this.set = set;
    probabilities = set.probabilities();
    lines = set.plant().lines().stream().collect(Collectors.toMap(Line::id, line -> line));
    scenarios = IntStream.range(0, set.count()).mapToObj(Scenario::new).toList();
  }

  @Override
  public Realisation get(int index) {
    return scenarios.get(index);
  }

  @Override
  public int size() {
    return scenarios.size();
  }

  private ScenarioSet.Columns setupTime(Step step) {
    Line line = line(step);
    Routing routing = line.routing(step.item).orElseThrow();
    return set.setupTime(step.line, step.item, line.changeover(step.from, routing).time());
  }

  private ScenarioSet.Columns unitTime(Step step) {
    return set.unitTime(step.line, line(step).routing(step.item).orElseThrow());
  }

  private Line line(Step step) {
    return Objects.requireNonNull(lines.get(step.line), step.line);
  }

  private final class Scenario implements Realisation {
    private final int number;

    Scenario(int number) {
      this.number = number;
    }

    @Override
    public double probability() {
      return probabilities[number];
    }

    @Override
    public double demand(String item, int period) {
      return demands.computeIfAbsent(item, set::demand).in(period)[number];
    }

    @Override
    public double setupTime(String line, @Nullable String from, String item, int period) {
      Step step = new Step(line, from, item);
      return setupTimes.computeIfAbsent(step, Realisations.this::setupTime).in(period)[number];
    }

    @Override
    public double unitTime(String line, String item, int period) {
      Step step = new Step(line, null, item);
      return unitTimes.computeIfAbsent(step, Realisations.this::unitTime).in(period)[number];
    }
  }
}

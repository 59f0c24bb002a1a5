package dev.lotwise.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.lotwise.model.Actions;
import dev.lotwise.model.Item;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Operation;
import dev.lotwise.model.Routing;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.TraceEvent.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** What holds for any plan on any plant. */
@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class PlantPropertiesTest {
  /** A run that does not end fails here, in every property. */
  private static RandomWorks ran(long seed) {
    RandomWorks random = new RandomWorks(seed);
    assertTimeoutPreemptively(Duration.ofSeconds(30), random::run);
    return random;
  }

  private static double sum(Works works, Kind kind, Predicate<TraceEvent> wanted) {
    return works.events(kind).stream().filter(wanted).mapToDouble(TraceEvent::quantity).sum();
  }

  private static Routing routing(Works works, TraceEvent event) {
    return works.layout.route(event.line(), event.item()).routing();
  }

  @Property(seed = "1")
  void stockIsConservedAndNoComponentIsOverdrawn(@ForAll long seed) {
    RandomWorks random = ran(seed);
    Works works = random.works;
    for (Item item : works.items.values()) {
      double net = works.stock.get(item.id());
      for (int period = 1; period <= works.periods; period++) {
        int now = period;
        Predicate<TraceEvent> own =
            event -> event.period() == now && item.id().equals(event.item());
        net += sum(works, Kind.RECEIPT, own) + sum(works, Kind.LOST_SALE, own);
        net += sum(works, Kind.OUTPUT, own.and(event -> routing(works, event).leadTime() == 0));
        net += sum(works, Kind.PURCHASE, own.and(event -> item.purchase().leadTime() == 0));
        net -=
            sum(works, Kind.DEMAND, own) + sum(works, Kind.ORDER, own) + sum(works, Kind.SALE, own);
        for (Item parent : works.items.values()) {
          Predicate<TraceEvent> made =
              event -> event.period() == now && parent.id().equals(event.item());
          double started = sum(works, Kind.OUTPUT, made) + sum(works, Kind.SCRAP, made);
          net -= started * parent.components().getOrDefault(item.id(), 0.0);
        }
        assertThat(works.closing(item.id())[period - 1]).isCloseTo(net, within(random.noise()));
        if (!works.demand.containsKey(item.id())) {
          assertThat(net).isGreaterThan(-random.noise());
        }
      }
    }
  }

  @Property(seed = "2")
  void whatIsReleasedIsMadeOrLeftOver(@ForAll long seed) {
    RandomWorks random = ran(seed);
    Works works = random.works;
    for (Works.Machine line : works.machines) {
      Predicate<TraceEvent> own = event -> line.id.equals(event.line());
      double left = sum(works, Kind.SPILL, own.and(event -> event.period() == works.periods));
      assertThat(sum(works, Kind.OUTPUT, own) + sum(works, Kind.SCRAP, own) + left)
          .isCloseTo(sum(works, Kind.RELEASE, own), within(random.noise()));
    }
  }

  @Property(seed = "3")
  void aLinesTimesSumToItsCapacityAndOvertimeLessDowntime(@ForAll long seed) {
    Works works = ran(seed).works;
    for (Works.Machine line : works.machines) {
      if (Double.isFinite(line.capacity.max())) {
        double down = line.downtime.stream().mapToDouble(span -> span.to() - span.from()).sum();
        double open = line.capacity.sum(1, works.periods) + works.ofLine(line.id, Total.OVERTIME);
        assertThat(Arrays.stream(works.times(line.id))).allMatch(time -> time >= 0);
        assertThat(Arrays.stream(works.times(line.id)).sum()).isCloseTo(open - down, within(1e-6));
      }
    }
  }

  @Property(seed = "4")
  void costsSumToTheTotal(@ForAll long seed) {
    Works works = ran(seed).works;
    double sum =
        Stream.of(
                Total.SETUP_COST,
                Total.HOLDING_COST,
                Total.BACKLOG_COST,
                Total.LOST_SALE_COST,
                Total.OVERTIME_COST,
                Total.PRODUCTION_COST,
                Total.PURCHASE_COST,
                Total.STANDBY_COST,
                Total.CONTAINER_COST)
            .mapToDouble(works::total)
            .sum();
    double total = sum + works.total(Total.FORGONE_REVENUE);
    assertThat(works.total(Total.TOTAL_COST)).isCloseTo(total, within(1e-9 * total));
    assertThat(works.total(Total.PROFIT))
        .isCloseTo(works.total(Total.REVENUE) - sum, within(1e-9 * (1 + total)));
  }

  @Property(seed = "5")
  void neitherTheOrderOfListingNorAnEarlierRunChangesAnything(@ForAll long seed) {
    RandomWorks random = ran(seed);
    Works works = random.works;
    Lot[] lots = random.lots.toArray(Lot[]::new);
    List<TraceEvent> events = List.copyOf(works.events);
    Collections.reverse(works.machines);
    reverse(works.items);
    works.machines.forEach(line -> reverse(line.makes));
    random.run();
    assertThat(works.events).isEqualTo(events);

    Draws draws = new Draws(works.layout, 1);
    List<TraceEvent> again = new ArrayList<>();
    PlantSimulator simulator = new PlantSimulator(works.layout, draws, again::add);
    Schedule schedule =
        new Schedule(
            works.layout,
            List.of(lots),
            new Actions(works.purchases, works.sales, works.shutdowns));
    for (int replication : new int[] {2, 1}) {
      again.clear();
      draws.draw(replication);
      simulator.run((period, state) -> schedule);
    }
    assertThat(again).isEqualTo(events);
  }

  private static <V> void reverse(Map<String, V> map) {
    List<String> keys = new ArrayList<>(map.keySet());
    Collections.reverse(keys);
    keys.forEach(key -> map.put(key, map.remove(key)));
  }

  @Property(seed = "6")
  void aCrewDoesOneSetupAtATime(@ForAll long seed) {
    Works works = ran(seed).works;
    Map<String, TraceEvent> begun = new HashMap<>();
    Map<String, Integer> freeSince = new HashMap<>();
    for (TraceEvent event : works.events) {
      if (event.kind() == Kind.SETUP_START) {
        begun.put(event.line(), event);
      } else if (event.kind() == Kind.SETUP_END && event.quantity() > 0) {
        String crew = works.layout.line(works.layout.lineNumber(event.line())).setups().crew();
        if (crew != null) {
          assertThat(place(works, begun.get(event.line())))
              .isGreaterThan(freeSince.getOrDefault(crew, -1));
          freeSince.put(crew, place(works, event));
        }
      }
    }
  }

  private static int place(Works works, TraceEvent event) {
    return works.events.lastIndexOf(event);
  }

  /** With all the time that it needs, a line stops only for a component that is really out. */
  @Property(seed = "7")
  void nothingWaitsWithoutAReason(@ForAll long seed) {
    RandomWorks random = new RandomWorks(seed);
    Works works = random.works;
    for (Works.Machine line : works.machines) {
      line.overtime = Works.NONE;
      line.limits = Operation.Limits.NONE;
      line.makes.replaceAll((item, routing) -> routing.withSizes(Routing.Sizes.ANY));
    }
    works.demand.clear();
    works.sales.clear();
    random.lots.removeIf(Lot::isSetupOnly);
    random.run();
    Set<String> seen = new HashSet<>();
    for (TraceEvent spill : works.events(Kind.SPILL)) {
      if (seen.add(spill.line() + spill.period())) {
        assertThat(works.items.get(spill.item()).components().keySet())
            .anyMatch(part -> works.closing(part)[spill.period() - 1] < random.noise());
      }
    }
  }
}

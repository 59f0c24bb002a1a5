package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Series;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.Uncertain;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The dynamic programme against a plain recursion over every order size and every demand. */
class PolicyBruteForceTest {
  private static final int MOST_DEMAND = 16;
  private static final int MOST_POSITION = 25;

  /** Stock, and the lot that is on its way, at the start of a period. */
  private record Node(int period, double stock, double coming) {}

  /** The expected cost of following a plan, or of the best orders if there is none. */
  private record Tree(PolicyShop shop, Plan plan, Map<Node, Double> known) {
    double cost() {
      return from(new Node(1, shop.stock, 0));
    }

    double from(Node node) {
      if (node.period() > shop.periods) {
        return 0;
      }
      if (!known.containsKey(node)) {
        known.put(
            node, quantities(node).map(quantity -> after(node, quantity)).min().orElseThrow());
      }
      return known.get(node);
    }

    DoubleStream quantities(Node node) {
      double position = node.stock() + node.coming();
      if (plan == null) {
        return DoubleStream.concat(
            DoubleStream.of(0),
            IntStream.rangeClosed(0, MOST_POSITION)
                .mapToDouble(level -> level - position)
                .filter(q -> q > 0));
      }
      return DoubleStream.of(
          plan.lots().stream()
              .filter(lot -> lot.period() == node.period())
              .mapToDouble(lot -> lot.size().quantityAt(position))
              .sum());
    }

    double after(Node node, double quantity) {
      int period = node.period();
      double coming = shop.leadTime == 0 ? 0 : quantity;
      double cost =
          quantity > 0 ? shop.setupCost.at(period) + quantity * shop.unitCost.at(period) : 0;
      double mean = shop.demand.mean().at(period);
      double chance = Math.exp(-mean);
      for (int demand = 0; demand <= MOST_DEMAND; demand++) {
        double left = node.stock() + node.coming() + quantity - coming - demand;
        double stockCost =
            left * (left > 0 ? shop.holdingCost.at(period) : -shop.shortage.cost().at(period));
        double closing = shop.shortage.isLost() ? Math.max(0, left) : left;
        cost += chance * (stockCost + from(new Node(period + 1, closing, coming)));
        chance *= mean / (demand + 1);
      }
      return cost;
    }
  }

  private static double cost(PolicyShop shop, Plan plan) {
    return new Tree(shop, plan, new HashMap<>()).cost();
  }

  @Property(tries = 60, seed = "1")
  void theCostIsThatOfTheLevelsAndTheLeastIfFlaggedSo(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Function<Double, Series> upTo = most -> Series.of(random.doubles(3, most / 20, most).toArray());
    PolicyShop shop = new PolicyShop(3, Uncertain.poisson(upTo.apply(2.0)));
    boolean steadySetups = random.nextBoolean();
    boolean lost = random.nextInt(3) == 0;
    shop.setupCost = steadySetups ? Series.of(random.nextInt(30)) : upTo.apply(30.0);
    shop.unitCost = upTo.apply(4.0);
    shop.holdingCost = upTo.apply(2.0);
    shop.shortage = lost ? Shortage.lostSale(upTo.apply(20.0)) : Shortage.backlog(upTo.apply(10.0));
    shop.leadTime = lost ? 0 : random.nextInt(2);
    shop.stock = random.nextInt(lost ? 0 : -6, 10) / 2.0;
    Plan plan = shop.optimum();
    assertThat(plan.cost()).isCloseTo(cost(shop, plan), within(1e-5));
    if (steadySetups && !lost) {
      assertThat(plan.flags()).contains(Plan.Flag.OPTIMAL);
    }
    if (plan.is(Plan.Flag.OPTIMAL)) {
      assertThat(plan.cost()).isCloseTo(cost(shop, null), within(1e-5));
    }
  }

  @Test
  void aPolicyThatIsNotOfTheBestFormIsNotCalledOptimal() {
    PolicyShop shop =
        new PolicyShop(3, new Uncertain(Distribution.CERTAIN, Series.of(2, 10, 0), Series.ZERO));
    // In period 1, an order pays at positions 1 and 11, but not at 2.
    shop.setupCost = Series.of(1, 8, 8);
    Plan plan = shop.optimum();
    assertThat(plan.flags()).isEmpty();
    assertThat(plan.bound()).isNull();
    assertThat(plan.warnings()).singleElement().asString().contains("not of the (s,S) form");
    assertThat(shop.simulate(request -> plan, null, 2).metrics().get(Metric.TOTAL_COST).mean())
        .isCloseTo(plan.cost(), within(1e-9));
  }
}

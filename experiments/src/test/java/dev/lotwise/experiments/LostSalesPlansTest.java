package dev.lotwise.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lotwise.lotsizing.Solve;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Plan;
import dev.lotwise.model.Series;
import dev.lotwise.model.Shortage;
import org.junit.jupiter.api.Test;

/** Plans for items whose unmet demand is lost. */
class LostSalesPlansTest {
  @Test
  void aCheapLostSaleTodayDoesNotExcuseADearOneTomorrow() {
    Workshop shop = Workshop.demanding(10, 10);
    shop.shortage = Shortage.lostSale(Series.of(0.5, 100));
    shop.setupCost = Series.of(50);
    for (Method method : KnownPlansTest.methods(Solve.DEFAULT)) {
      Plan plan = RandomPlants.plan(shop.study(), method);
      assertThat(plan.lots()).as(method.key()).containsExactly(Lot.fixed(2, "line", "a", 10));
      assertThat(plan.cost()).isCloseTo(55, within(1e-9));
    }
  }

  /** The stock is sold in period 1, however much more it would be worth in period 2. */
  @Test
  void stockIsNotHeldBackForDearerLostSales() {
    Workshop shop = Workshop.demanding(10, 10);
    shop.shortage = Shortage.lostSale(Series.of(1, 100));
    shop.stock = 10;
    shop.capacity = Series.ZERO;
    for (Method method : KnownPlansTest.methods(Solve.DEFAULT)) {
      assertThat(RandomPlants.plan(shop.study(), method).cost())
          .as(method.key())
          .isCloseTo(1000, within(1e-9));
    }
  }

  /** The line can do nothing for three periods, and then has time to build the safety stock. */
  @Test
  void lostSalesDoNotStandInForSafetyStock() {
    Workshop shop = Workshop.demanding(10, 10, 10, 10, 10);
    shop.shortage = Shortage.lostSale(Series.of(9));
    shop.stock = 30;
    shop.capacity = Series.of(0, 0, 0, 100, 100);
    assertThat(KnownPlansTest.made(RandomPlants.plan(shop.study(), KnownPlansTest.keeping(25))))
        .isEqualTo(20 + 25);
  }
}

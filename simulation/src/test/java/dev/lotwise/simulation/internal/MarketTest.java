package dev.lotwise.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lotwise.model.Actions;
import dev.lotwise.model.Item;
import dev.lotwise.model.Lot;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.State;
import dev.lotwise.model.Uncertain;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.TraceEvent.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Purchases, sales and stock limits over three periods, with a holding cost of 1. */
class MarketTest {
  private final Works works = new Works(3);
  private final Works.Machine line = works.ready("L", "a", 1);

  private void buys(String item, int leadTime) {
    works.item(
        item,
        old -> old.withPurchase(new Item.Purchase(Series.of(5, 6, 7), Series.UNLIMITED, leadTime)));
  }

  @Test
  void aPurchaseWithoutLeadTimeIsThereBeforeTheLinesStart() {
    works.uses("a", "part", 1);
    buys("part", 0);
    works.purchases.add(new Actions.Trade(2, "part", 10));
    works.run(Lot.fixed(2, "L", "a", 10));
    assertThat(works.closing("a")).containsExactly(0, 10, 10);
    assertThat(works.ofItem("part", Total.TOTAL_COST)).isEqualTo(60);
  }

  @Test
  void aPurchaseIsPaidWhenOrderedCountsInThePositionAndStartsACycle() {
    buys("a", 2);
    works.demand.put("a", Uncertain.certain(0, 0, 1));
    works.purchases.add(new Actions.Trade(1, "a", 4));
    works.run(Lot.orderUpTo(1, "L", "a", 5));
    assertThat(works.total(Total.PURCHASE_COST)).isEqualTo(20);
    assertThat(works.closing("a")).containsExactly(1, 1, 4);
    assertThat(works.states.get(1).receipts()).containsExactly(new State.Receipt("a", 3, 4));
    assertThat(works.total(Total.CYCLES)).isEqualTo(2);
  }

  @Test
  void salesGoAsFarAsStockAndTheRestIsForgone() {
    works.item(
        "a",
        old -> old.withSales(new Item.Sales(Series.ZERO, Series.of(8), Series.of(10, 20, 30))));
    works.sales.addAll(List.of(new Actions.Trade(1, "a", 4), new Actions.Trade(2, "a", 8)));
    works.run(Lot.fixed(1, "L", "a", 7));
    assertThat(works.closing("a")).containsExactly(3, 0, 0);
    assertThat(works.events(Kind.MISSED_SALE))
        .extracting(TraceEvent::quantity)
        .containsExactly(5.0);
    assertThat(works.total(Total.REVENUE)).isEqualTo(40 + 60);
    assertThat(works.total(Total.FORGONE_REVENUE)).isEqualTo(40 + 100 + 240);
    assertThat(works.total(Total.TOTAL_COST)).isEqualTo(383);
    assertThat(works.total(Total.PROFIT)).isEqualTo(97);
    assertThat(works.total(Total.DEMAND)).isZero();
  }

  @Test
  void overflowIsStockBeyondItsLimitAndVolumeBeyondTheWarehouse() {
    works.item(
        "a", old -> old.withStorage(new Item.Storage(Series.ZERO, Series.of(4), 0, Works.NONE, 2)));
    works.warehouse = Series.of(20, 20, 11);
    line.sizes("a", 0, 0, Works.NONE, 2);
    works.run(Lot.fixed(2, "L", "a", 7));
    assertThat(works.ofItem("a", Total.OVERFLOW)).isEqualTo(6);
    assertThat(works.total(Total.OVERFLOW)).isEqualTo(9);

    line.kind = Setups.Kind.MICRO_PERIODS;
    works.run(Lot.fixed(2, "L", "a", 7));
    assertThat(works.ofItem("a", Total.OVERFLOW)).isEqualTo(2);
  }

  @Test
  void aTradeWithoutTermsIsRefused() {
    works.sales.add(new Actions.Trade(1, "a", 1));
    assertThatThrownBy(works::run).hasMessage("There is no item a with terms for a sale");
  }
}

package dev.lotwise.stochastic.internal.policy;

import dev.lotwise.model.Lot;
import dev.lotwise.model.ServiceTarget;
import java.util.Objects;

/** How an item's unchanging levels follow from its average period. */
enum StationaryRule {
  REORDER_POINT("s-S", "reorderAt and orderUpTo") {
    @Override
    Lot.OrderUpTo levels(Product product, AveragePeriod period) {
      if (!product.item().service().isEmpty()) {
        throw refusal(product, "a service target", "Use base-stock");
      }
      requireCosts(product, period);
      Lot.OrderUpTo rule = new ZhengFedergruen(period).optimum().rule();
      double reorderAt = Objects.requireNonNull(rule.reorderAt());
      // Under lost sales the position never falls below 0.
      return product.losesSales() && reorderAt < 0 ? new Lot.OrderUpTo(rule.level(), 0.0) : rule;
    }
  },

  BASE_STOCK("base-stock", "orderUpTo") {
    @Override
    Lot.OrderUpTo levels(Product product, AveragePeriod period) {
      double level = 0;
      if (product.item().service().isEmpty() || period.shortageCost() > 0) {
        requireCosts(product, period);
        level = period.criticalLevel();
      }
      for (ServiceTarget target : product.item().service()) {
        double needed =
            switch (target.measure()) {
              case ALPHA -> period.exposure().quantile(target.level());
              case FILL_RATE -> period.fillRateLevel(target.level());
              default ->
                  throw refusal(
                      product,
                      "a " + target.measure().key() + " target",
                      "Ask for alpha or fillRate");
            };
        level = Math.max(level, needed);
      }
      return new Lot.OrderUpTo(level, null);
    }
  };

  final String key;
  private final String ownKeys;

  StationaryRule(String key, String ownKeys) {
    this.key = key;
    this.ownKeys = ownKeys;
  }

  /** Needs a mean demand above 0. */
  abstract Lot.OrderUpTo levels(Product product, AveragePeriod period);

  void requireCosts(Product product, AveragePeriod period) {
    if (!product.hasShortageCost()) {
      throw refusal(product, "no shortage cost", "Give it a backlogCost or a lostSaleCost");
    }
    if (period.shortageCost() <= 0) {
      throw refusal(
          product, "a lostSaleCost no higher than its unitCost", "Raise the lostSaleCost");
    }
    if (period.holdingCost() == 0) {
      throw refusal(product, "no holding cost", "Give it a holdingCost");
    }
  }

  IllegalArgumentException refusal(Product product, String what, String advice) {
    return new IllegalArgumentException(
        "%s has %s, so %s cannot set its levels. %s, or give the item its own %s."
            .formatted(product.id(), what, key, advice, ownKeys));
  }
}

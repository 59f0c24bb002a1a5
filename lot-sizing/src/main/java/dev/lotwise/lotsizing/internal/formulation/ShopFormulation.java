package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.problem.Limits;
import dev.lotwise.lotsizing.internal.shop.Found;
import dev.lotwise.lotsizing.internal.shop.Reformulation;
import dev.lotwise.lotsizing.internal.shop.Shop;
import java.util.Set;

/** A shop's lines and items, whose objective is that of {@link Costing}. */
public final class ShopFormulation extends Programme {
  private final Stores stores;

  public ShopFormulation(Shop shop, Set<Reformulation> reformulations, Limits limits) {
    super(shop, reformulations, limits);
    Floor floor = new Floor(model);
    model.pay(floor.cost.plus(shop.firmCost()));
    stores = new Stores(model, floor, true);
  }

  @Override
  Found read(double[] values) {
    return Found.of(model.shop, stores.draft(values));
  }
}

package dev.lotwise.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A product that is stocked, and sold or built into others.
 *
 * @param holdingCost per unit of closing stock and period
 * @param components the units of other items, by id, that a run uses up for each unit started
 * @param purchase null if the item cannot be bought
 * @param sales null unless the plan chooses how much to sell, in place of a demand
 */
public record Item(
    String id,
    Series holdingCost,
    Shortage shortage,
    List<ServiceTarget> service,
    Map<String, Double> components,
    @Nullable Purchase purchase,
    @Nullable Sales sales,
    Storage storage) {
  /**
   * The terms on which the item can be bought.
   *
   * @param cost per unit
   * @param max per period; may be infinite
   * @param leadTime periods until it arrives; with 0, before the lines start
   */
  public record Purchase(Series cost, Series max, int leadTime) {}

  /** A plan sells between two finite bounds in each period, at a price per unit. */
  public record Sales(Series min, Series max, Series price) {}

  /**
   * The stock that a plan may expect at the end of a period.
   *
   * @param max may be infinite
   * @param closingMin at the end of the horizon
   * @param closingMax at the end of the horizon; may be infinite
   * @param volume of a unit, in the warehouse and in containers
   */
  public record Storage(
      Series min, Series max, double closingMin, double closingMax, double volume) {
    public static final Storage ANY =
        new Storage(Series.ZERO, Series.UNLIMITED, 0, Double.POSITIVE_INFINITY, 1);
  }

  public Item {
    service = List.copyOf(service);
    components = Collections.unmodifiableMap(new TreeMap<>(components));
  }

  /** An item that is made from nothing, and neither bought nor limited in stock. */
  public Item(String id, Series holdingCost, Shortage shortage, List<ServiceTarget> service) {
    this(id, holdingCost, shortage, service, Map.of(), null, null, Storage.ANY);
  }

  public Item withService(List<ServiceTarget> others) {
    return new Item(id, holdingCost, shortage, others, components, purchase, sales, storage);
  }

  public Item withComponents(Map<String, Double> others) {
    return new Item(id, holdingCost, shortage, service, others, purchase, sales, storage);
  }

  public Item withPurchase(@Nullable Purchase other) {
    return new Item(id, holdingCost, shortage, service, components, other, sales, storage);
  }

  public Item withSales(@Nullable Sales others) {
    return new Item(id, holdingCost, shortage, service, components, purchase, others, storage);
  }

  public Item withStorage(Storage other) {
    return new Item(id, holdingCost, shortage, service, components, purchase, sales, other);
  }

  /** With neither a shortage cost nor a service target, a plan must cover demand. */
  public boolean mustBeCovered() {
    return shortage.kind() == Shortage.Kind.UNPRICED && service.isEmpty();
  }
}

package dev.lotwise.lotsizing;

/** A classic rule that turns net requirements into lots. */
public enum LotRule {
  /** Each period's requirement in a lot of its own. */
  LOT_FOR_LOT("lot-for-lot"),
  /** Extends a lot while its cost per period falls. It ignores capacity. */
  SILVER_MEAL("silver-meal"),
  /** The cheapest lots for each item alone. It ignores capacity. */
  WAGNER_WHITIN("wagner-whitin"),
  /** Silver-Meal for items that share a line's regular time. */
  DIXON_SILVER("dixon-silver");

  private final String key;

  LotRule(String key) {
    this.key = key;
  }

  /** The value of {@code method} in a study. */
  public String key() {
    return key;
  }
}

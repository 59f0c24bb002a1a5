package dev.lotwise.experiments;

/** A figure that a simulation measures. Costs and overtime are totals over the horizon. */
public enum Metric {
  TOTAL_COST("totalCost"),
  SETUP_COST("setupCost"),
  HOLDING_COST("holdingCost"),
  BACKLOG_COST("backlogCost"),
  LOST_SALE_COST("lostSaleCost"),
  OVERTIME_COST("overtimeCost"),
  PRODUCTION_COST("productionCost"),
  OVERTIME("overtime"),
  SETUPS("setups"),
  DEMAND("demand"),
  CLOSING_STOCK("closingStock"),
  CLOSING_BACKLOG("closingBacklog"),
  ALPHA("alpha"),
  WORST_ALPHA("worstAlpha"),
  CYCLE_SERVICE("cycleService"),
  FILL_RATE("fillRate"),
  GAMMA("gamma"),
  DELTA("delta"),
  /** Periods that a unit of demand waits, on average. */
  MEAN_WAIT("meanWait"),
  /** Units started that are not good. Only a plant with random yield has it. */
  SCRAP("scrap");

  private final String key;

  Metric(String key) {
    this.key = key;
  }

  /** The name in results. */
  public String key() {
    return key;
  }
}

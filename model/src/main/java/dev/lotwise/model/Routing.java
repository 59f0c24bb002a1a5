package dev.lotwise.model;

/**
 * How a line makes an item.
 *
 * @param leadTime periods from output until it can serve demand
 */
public record Routing(
    String item,
    Series unitTime,
    Series unitCost,
    Series setupCost,
    Uncertain setupTime,
    int leadTime) {}

package dev.lotwise.lotsizing;

/** What a two-stage model may still decide once it sees its scenario (Amorim et al. 2015). */
public enum Recourse {
  /** Sequence and quantities come first; only stock and overtime follow. */
  STOCK,
  /** The sequence comes first. */
  QUANTITIES,
  /** The lot sizes come first. */
  SEQUENCE
}

package dev.lotwise.model;

/** The family of a demand or a time. */
public enum Distribution {
  CERTAIN,
  /** Draws below zero count as zero. */
  NORMAL,
  GAMMA,
  LOGNORMAL,
  POISSON,
  /** Needs a variance above its mean. */
  NEGATIVE_BINOMIAL
}

package dev.lotwise.stochastic;

/** When the size of a lot is settled (Bookbinder and Tan 1988). */
public enum Sizing {
  /** With the plan: the static strategy. */
  FIXED,
  /** At the lot's release, up to a planned level: the static-dynamic strategy. */
  ORDER_UP_TO
}

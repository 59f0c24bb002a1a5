package dev.lotwise.stochastic;

/** How the scenarios of a two-stage plan are spread over the possible futures. */
public enum Sampling {
  /** Independently of each other. */
  MONTE_CARLO,
  /** Evenly over each single demand and time. */
  LATIN_HYPERCUBE,
  /** Evenly over the periods of each demand and time together; best with a power of 2. */
  SOBOL
}

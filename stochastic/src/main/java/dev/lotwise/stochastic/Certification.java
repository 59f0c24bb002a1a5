package dev.lotwise.stochastic;

/**
 * How much work goes into the certificate of a two-stage plan on sampled scenarios.
 *
 * @param batches how many independent samples the model is solved for
 * @param scenarios in each of them
 */
public record Certification(int batches, int scenarios) {
  public static final int FEWEST_BATCHES = 2;
  public static final int FEWEST_SCENARIOS = 20;
  public static final Certification DEFAULT = new Certification(10, 100);

  public Certification {
    if (batches < FEWEST_BATCHES || scenarios < FEWEST_SCENARIOS) {
      throw new IllegalArgumentException(
          "A certificate needs at least %s batches of %s scenarios, not %s of %s"
              .formatted(FEWEST_BATCHES, FEWEST_SCENARIOS, batches, scenarios));
    }
  }
}

package dev.lotwise.model;

/**
 * How many of the units that a lot starts are good. The rest is scrap. A last fraction of a unit is
 * good or scrap as one more unit would be.
 *
 * @param chance above 0, and 1 where nothing is ever scrapped
 */
public record Yield(Kind kind, double chance) {
  public static final Yield PERFECT = new Yield(Kind.BINOMIAL, 1);

  /** What the chance is of. */
  public enum Kind {
    /** Each unit is good with the chance, whatever the others are. */
    BINOMIAL,
    /** The process stays in control for each unit with the chance; once out, the rest is scrap. */
    INTERRUPTED_GEOMETRIC
  }

  public Yield {
    if (!(chance > 0 && chance <= 1)) {
      throw new IllegalArgumentException(
          "A yield's chance is above 0 and at most 1, not " + chance);
    }
  }

  public boolean isRandom() {
    return chance < 1;
  }
}

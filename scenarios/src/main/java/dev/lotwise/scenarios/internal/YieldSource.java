package dev.lotwise.scenarios.internal;

import dev.lotwise.model.Yield;
import umontreal.ssj.probdist.BinomialDist;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.probdist.PoissonDist;

/**
 * The good output of one routing's lots. Draws are by inversion, so that lots of different sizes
 * with the same key share their luck.
 */
public final class YieldSource {
  /** Inversion takes time in proportion to the sd. Above this, the skewness is below 0.001. */
  private static final double LARGEST_EXACT_VARIANCE = 1e6;

  /** Above this, with a variance below that, one outcome is so rare that its count is Poisson. */
  private static final double MOST_TRIALS = 1e9;

  private final KeyedStream stream;
  private final long key;
  private final Yield.Kind kind;
  private final double chance;

  YieldSource(KeyedStream stream, long key, Yield law) {
    this.stream = stream;
    this.key = key;
    kind = law.kind();
    chance = law.chance();
  }

  /** The key of a lot's draws. */
  public long lot(int replication, int period, int occurrence) {
    long place = ((long) period << Integer.SIZE) + occurrence;
    return KeyedStream.key(KeyedStream.key(key, replication), place);
  }

  /** The scrap among so many units of a lot, after it has made some already. */
  public double scrap(long lot, double made, double units) {
    double end = made + units;
    if (kind == Yield.Kind.INTERRUPTED_GEOMETRIC) {
      double inControl = Math.floor(Math.log(uniform(lot, 0)) / Math.log(chance));
      return inControl <= made ? units : Math.max(0, end - inControl);
    }
    double firstWhole = Math.ceil(made);
    double lastWhole = Math.floor(end);
    if (firstWhole > lastWhole) {
      return isBad(lot, lastWhole) ? units : 0;
    }
    // A unit that two periods share has a draw of its own, so that both see the same one.
    double scrap = badAmong(lastWhole - firstWhole, uniform(lot, 2 * (long) firstWhole));
    scrap += firstWhole > made && isBad(lot, firstWhole - 1) ? firstWhole - made : 0;
    scrap += end > lastWhole && isBad(lot, lastWhole) ? end - lastWhole : 0;
    return Math.min(units, scrap);
  }

  /** The expected scrap of a whole lot. Unit n of an interrupted-geometric one is good with pⁿ. */
  public double meanScrap(double units) {
    if (kind == Yield.Kind.BINOMIAL || chance == 1) {
      return units * (1 - chance);
    }
    double whole = Math.floor(units);
    double allGood = Math.pow(chance, whole);
    return units - chance * ((1 - allGood) / (1 - chance) + (units - whole) * allGood);
  }

  private boolean isBad(long lot, double unit) {
    return uniform(lot, 2 * (long) unit + 1) > chance;
  }

  private double badAmong(double units, double uniform) {
    if (units == 0) {
      return 0;
    }
    double variance = units * chance * (1 - chance);
    if (variance > LARGEST_EXACT_VARIANCE) {
      return Math.rint(units * (1 - chance) + Math.sqrt(variance) * NormalDist.inverseF01(uniform));
    }
    if (units <= MOST_TRIALS) {
      return BinomialDist.inverseF((int) units, 1 - chance, uniform);
    }
    return chance > 0.5
        ? PoissonDist.inverseF(units * (1 - chance), uniform)
        : units - PoissonDist.inverseF(units * chance, 1 - uniform);
  }

  private double uniform(long lot, long part) {
    stream.seek(KeyedStream.key(lot, part));
    return stream.nextDouble();
  }
}

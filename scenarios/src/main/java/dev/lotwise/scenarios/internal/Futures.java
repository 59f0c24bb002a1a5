package dev.lotwise.scenarios.internal;

import dev.lotwise.model.Distribution;
import dev.lotwise.model.Uncertain;
import dev.lotwise.model.Yield;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * The random futures of one seed. A draw depends on the seed, the purpose, the replication and its
 * key, and on nothing that was drawn before. Use one instance, with its sources, on one thread.
 */
public final class Futures {
  /** What the draws are for. No planner can learn from its samples what will be evaluated. */
  public enum Purpose {
    EVALUATION,
    PLANNING
  }

  private final KeyedStream stream = new KeyedStream();
  private final Samplers samplers = new Samplers(stream);
  private final long root;

  public Futures(long seed, Purpose purpose) {
    root = KeyedStream.key(KeyedStream.key(0, seed), purpose.name());
  }

  public Source demand(String item, Uncertain demand) {
    return new Source(KeyedStream.key(KeyedStream.key(root, "demand"), item), demand);
  }

  public Source setupTime(String line, String item, Uncertain time) {
    long lineKey = KeyedStream.key(KeyedStream.key(root, "setup"), line);
    return new Source(KeyedStream.key(lineKey, item), time);
  }

  public YieldSource scrap(String line, String item, Yield law) {
    long lineKey = KeyedStream.key(KeyedStream.key(root, "yield"), line);
    return new YieldSource(stream, KeyedStream.key(lineKey, item), law);
  }

  /** The draws of one demand or time. */
  public final class Source {
    private final long key;
    private final Uncertain quantity;

    /** One for each period, or a single one if all periods are alike. */
    private final DoubleSupplier[] byPeriod;

    private Source(long key, Uncertain quantity) {
      this.key = key;
      this.quantity = quantity;
      byPeriod = new DoubleSupplier[Math.max(quantity.mean().length(), quantity.sd().length())];
      Arrays.setAll(byPeriod, index -> sampler(index + 1));
    }

    private DoubleSupplier sampler(int period) {
      return samplers.of(
          quantity.isRandom(period) ? quantity.distribution() : Distribution.CERTAIN,
          quantity.mean().at(period),
          quantity.sd().at(period));
    }

    /** The draw of a period's first occurrence. */
    public double draw(int replication, int period) {
      return draw(replication, period, 0);
    }

    /**
     * A draw, which is never negative.
     *
     * @param occurrence how many setups of the item the line has had for the same period
     */
    public double draw(int replication, int period, int occurrence) {
      long place = ((long) period << Integer.SIZE) + occurrence;
      stream.seek(KeyedStream.key(KeyedStream.key(key, replication), place));
      return byPeriod[byPeriod.length == 1 ? 0 : period - 1].getAsDouble();
    }
  }
}

package dev.lotwise.lotsizing.internal.mip;

import dev.lotwise.lotsizing.internal.problem.Bucket;
import dev.lotwise.lotsizing.internal.problem.SetupTimes;
import dev.lotwise.lotsizing.internal.problem.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** One line in one period, with a setup for every lot (Trigeiro, Thomas and McClain 1989). */
final class LineTime implements Region {
  private final Mip mip;
  private final Bucket bucket;
  private final Map<Integer, Expr> setups = new TreeMap<>();
  private final Expr runTime;
  private final Expr overtime;

  /** A source of this bucket with its variables. */
  record Candidate(Source source, Expr setup, Expr quantity) {}

  LineTime(Mip mip, Bucket bucket, List<Candidate> candidates) {
    this.mip = mip;
    this.bucket = bucket;
    candidates.forEach(lot -> setups.put(lot.source().slot(), lot.setup()));
    runTime =
        Expr.sum(
            candidates.stream().map(lot -> lot.quantity().times(lot.source().unitTime())).toList());
    overtime = time();
    mip.pay(overtime.times(bucket.overtimeCost()));
    Expr load = runTime.plus(setupTime(bucket.setups()::mean)).plus(protection());
    mip.require(load.minus(overtime).atMost(bucket.capacity()));
    if (Double.isFinite(bucket.limit())) {
      mip.require(load.atMost(bucket.limit()));
      candidates.forEach(this::limitLot);
    }
  }

  /** A variable that is counted in hundredths of the line's time. */
  private Expr time() {
    return mip.nonNegative().times(bucket.capacity() > 0 ? bucket.capacity() / 100 : 1);
  }

  /** A run fits in what its own setup leaves. */
  private void limitLot(Candidate lot) {
    double room = Math.max(0, bucket.limit() - lot.source().setupTime());
    mip.require(lot.quantity().times(lot.source().unitTime()).atMost(lot.setup().times(room)));
  }

  private Expr setupTime(IntToDoubleFunction timeOfSlot) {
    return Expr.sum(
        setups.entrySet().stream()
            .map(setup -> setup.getValue().times(timeOfSlot.applyAsDouble(setup.getKey())))
            .toList());
  }

  /** The worst extra setup time within the budget, by its dual (Bertsimas and Sim 2004). */
  private Expr protection() {
    if (bucket.setups().budget() == 0) {
      return Expr.ZERO;
    }
    Expr threshold = time();
    List<Expr> terms =
        new ArrayList<>(
            List.of(threshold.times(Math.min(setups.size(), bucket.setups().budget()))));
    setups.forEach(
        (slot, setup) -> {
          Expr excess = time();
          mip.require(threshold.plus(excess).atLeast(setup.times(bucket.setups().deviation(slot))));
          terms.add(excess);
        });
    return Expr.sum(terms);
  }

  /**
   * For any event A, overtime ≥ E[load − capacity; A], with equality if A is "the line overruns".
   */
  @Override
  public boolean tighten(double[] values, double tolerance) {
    if (!bucket.setups().isRandom() || bucket.overtimeCost() == 0) {
      return false;
    }
    BitSet slots = new BitSet();
    setups.forEach((slot, setup) -> slots.set(slot, setup.value(values) > 0.5));
    SetupTimes.Total total = bucket.setups().total(slots);
    double rounding = total.mean() - setupTime(bucket.setups()::mean).value(values);
    double slack = bucket.capacity() - runTime.value(values) + rounding;
    double chance = -total.overrun().slope(slack);
    Expr least =
        setupTime(slot -> total.share(slot, slack))
            .plus(runTime.minus(Expr.constant(bucket.capacity())).times(chance));
    if (bucket.overtimeCost() * (least.value(values) - overtime.value(values)) <= tolerance) {
      return false;
    }
    mip.require(overtime.atLeast(least));
    return true;
  }
}

package dev.lotwise.stochastic.internal;

import dev.lotwise.lotsizing.internal.plan.Outlook;
import dev.lotwise.model.ServiceTarget;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * For each of an item's targets, what a plan is allowed and expected to fall short by in each
 * period.
 */
record ServiceOutlook(int firstPeriod, Map<ServiceTarget, Account> accounts) implements Outlook {
  /**
   * One target's figures.
   *
   * @param credit what the periods before the window left unspent
   * @param starts the periods from which the target has to hold anew
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Account(double credit, double[] allowed, double[] expected, BitSet starts) {}

  /** What is unspent once the plan has been followed up to a period. */
  double creditIn(ServiceTarget target, int period) {
    Account account = accounts.get(target);
    if (account == null) {
      return 0;
    }
    double credit = account.credit;
    for (int t = 0; t < Math.min(period - firstPeriod, account.allowed.length); t++) {
      credit = (account.starts.get(t) ? 0 : credit) + account.allowed[t] - account.expected[t];
    }
    return credit;
  }

  /** What was expected of a period, if it lies in the window. */
  OptionalDouble expectedIn(ServiceTarget target, int period) {
    Account account = accounts.get(target);
    return account == null || period - firstPeriod >= account.expected.length
        ? OptionalDouble.empty()
        : OptionalDouble.of(account.expected[period - firstPeriod]);
  }

  /** The lowest level of the stretches between starts. */
  @Override
  public OptionalDouble level(ServiceTarget target) {
    Account account = Objects.requireNonNull(accounts.get(target));
    DoubleStream.Builder levels = DoubleStream.builder();
    double allowed = 0;
    double expected = 0;
    for (int t = 0; t < account.allowed.length; t++) {
      allowed += account.allowed[t];
      expected += account.expected[t];
      if (t + 1 == account.allowed.length || account.starts.get(t + 1)) {
        if (allowed > 0) {
          levels.add(Math.min(1, 1 - (1 - target.level()) * expected / allowed));
        }
        allowed = 0;
        expected = 0;
      }
    }
    return levels.build().min();
  }
}

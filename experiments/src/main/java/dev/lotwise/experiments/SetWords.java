package dev.lotwise.experiments;

import dev.lotwise.experiments.internal.Figure;
import dev.lotwise.robust.Budget;
import dev.lotwise.robust.Range;
import dev.lotwise.robust.UncertaintySet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A set as results describe it. */
final class SetWords {
  private SetWords() {}

  static String of(UncertaintySet set) {
    return set.kind() == UncertaintySet.Kind.BOX
        ? of(set.range()) + ", all at once"
        : "%s; demand budget %s; time budget %s"
            .formatted(of(set.range()), of(set.demandBudget()), of(set.timeBudget()));
  }

  private static String of(Range range) {
    if (range instanceof Range.Deviations sizes) {
      return sizes.up() == sizes.down()
          ? "±" + Figure.exact(sizes.up()) + " sd"
          : "+%s and −%s sd".formatted(Figure.exact(sizes.up()), Figure.exact(sizes.down()));
    }
    double level = ((Range.Quantiles) range).level();
    return "quantiles %s to %s".formatted(Figure.exact(1 - level), Figure.exact(level));
  }

  static String of(Budget budget) {
    if (budget.equals(Budget.ALL)) {
      return "all";
    }
    if (budget instanceof Budget.Listed listed) {
      return IntStream.rangeClosed(1, listed.counts().length())
          .mapToDouble(listed.counts()::at)
          .mapToObj(count -> Double.isFinite(count) ? Figure.exact(count) : "all")
          .collect(Collectors.joining(", "));
    }
    if (budget instanceof Budget.SquareRoot root) {
      return Figure.exact(root.factor()) + " √t";
    }
    return budget instanceof Budget.Violation violation
        ? "for a violation of " + Figure.exact(violation.probability())
        : "for the service targets";
  }
}

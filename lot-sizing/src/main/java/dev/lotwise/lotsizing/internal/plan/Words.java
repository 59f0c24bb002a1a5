package dev.lotwise.lotsizing.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Numbers and lists as messages show them. */
public final class Words {
  private static final int MOST_NAMED = 5;

  private Words() {}

  /** Two decimals at most, or two significant digits of a small number. */
  public static String number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return (Math.abs(value) < 0.1
            ? exact.round(new MathContext(2))
            : exact.setScale(2, RoundingMode.HALF_UP))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The first few entries, and how many more there are. */
  public static String list(List<String> entries, String separator) {
    String named = String.join(separator, entries.subList(0, Math.min(MOST_NAMED, entries.size())));
    return entries.size() > MOST_NAMED
        ? named + " and " + (entries.size() - MOST_NAMED) + " more"
        : named;
  }

  /** Each caveat once, with the items that it concerns. */
  public static List<String> caveats(
      List<ItemWindow> items, Function<ItemWindow, List<String>> caveats) {
    Map<String, List<String>> concerned = new LinkedHashMap<>();
    for (ItemWindow item : items) {
      caveats
          .apply(item)
          .forEach(
              caveat ->
                  concerned
                      .computeIfAbsent(caveat, key -> new ArrayList<>())
                      .add(item.item().id()));
    }
    return concerned.entrySet().stream()
        .map(entry -> entry.getKey().replace("%s", list(entry.getValue(), ", ")))
        .toList();
  }
}

package dev.lotwise.formats.internal.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the word that was probably meant. */
public final class Spelling {
  private static final int MOST_LISTED = 12;

  private Spelling() {}

  /** A sentence that suggests the nearest of the known words, or else lists them. */
  public static String advice(String word, Collection<String> known) {
    if (known.isEmpty()) {
      return "There is none to choose from.";
    }
    String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return nearest(word, known)
        .map(meant -> "Did you mean " + meant + "?")
        .orElse("Choose from " + listed + (known.size() > MOST_LISTED ? " and others." : "."));
  }

  static Optional<String> nearest(String word, Collection<String> known) {
    String bare = bare(word);
    int allowed = Math.min(3, (bare.length() + 1) / 3);
    return known.stream()
        .filter(other -> distance(bare, bare(other)) <= allowed)
        .min(Comparator.comparingInt(other -> distance(bare, bare(other))));
  }

  /** A word without case, punctuation or leading zeros. */
  static String bare(String word) {
    return word.toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .replaceFirst("^0+(?=.)", "");
  }

  /** Edit distance, in which a swap of neighbours is one edit. */
  private static int distance(String from, String to) {
    if (Math.abs(from.length() - to.length()) > 3) {
      return Integer.MAX_VALUE;
    }
    int[] older = new int[0];
    int[] previous = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] row = new int[to.length() + 1];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(previous[j - 1] + change, 1 + Math.min(previous[j], row[j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = previous;
      previous = row;
    }
    return previous[to.length()];
  }
}

package dev.lotwise.formats.internal.input;

/** The {@code lotwise} key at the top of every study, plan and results file. */
public final class FormatVersion {
  public static final int CURRENT = 1;

  private FormatVersion() {}

  /** Stops the reading at a newer version, whose other keys would all look like faults. */
  public static void check(Node top) {
    Node version = top.get("lotwise");
    if (version.whole(1, Integer.MAX_VALUE, CURRENT) > CURRENT) {
      version.fault(
          "is "
              + version.spelling()
              + ", but this program reads format version "
              + CURRENT
              + ". Update Lotwise.");
      throw top.faults().exception();
    }
  }
}

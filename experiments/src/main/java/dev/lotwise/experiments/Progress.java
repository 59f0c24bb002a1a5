package dev.lotwise.experiments;

/** Hears how far a run has come, on the thread that started it. */
@FunctionalInterface
public interface Progress {
  /** Called with 0 before planning starts, and then as replications finish. */
  void update(int done, int total);
}

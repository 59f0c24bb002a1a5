package dev.lotwise.benchmarks;

import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A result with the wall-clock seconds that it took. */
record Timed<T>(T result, double seconds) {
  static <T> Timed<T> of(Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    return new Timed<>(result, (System.nanoTime() - start) / 1e9);
  }

  /** The run of median time among so many. */
  static <T> Timed<T> medianOf(int runs, Supplier<T> work) {
    return Stream.generate(() -> of(work))
        .limit(runs)
        .sorted(Comparator.comparingDouble(Timed::seconds))
        .toList()
        .get(runs / 2);
  }

  static double median(DoubleStream values) {
    return new Median().evaluate(values.toArray());
  }
}

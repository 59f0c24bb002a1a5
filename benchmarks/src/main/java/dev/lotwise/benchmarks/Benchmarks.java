package dev.lotwise.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Runs the benchmarks that are named, or all of them, and prints a Markdown table for each. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    List<String> names = new ArrayList<>(List.of(arguments));
    int flag = names.indexOf("--trigeiro");
    Optional<Path> folder =
        flag < 0 || flag + 1 == names.size()
            ? Optional.empty()
            : Optional.of(Path.of(names.get(flag + 1)));
    folder.ifPresent(path -> names.subList(flag, flag + 2).clear());
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("policy", PolicyBenchmark::run);
    all.put("replay", ReplayBenchmark::run);
    all.put("rolling", RollingBenchmark::run);
    all.put("scale", ScaleBenchmark::run);
    all.put("search", SearchBenchmark::run);
    all.put("service", ServiceBenchmark::run);
    all.put("static-dynamic", StaticDynamicBenchmark::run);
    Runnable skip = () -> System.out.println("Skipped: give the instances with --trigeiro DIR.");
    all.put("trigeiro", () -> folder.ifPresentOrElse(TrigeiroBenchmark::run, skip));
    all.put("setups", () -> folder.ifPresentOrElse(SetupBenchmark::run, skip));
    if (!all.keySet().containsAll(names)) {
      System.err.println("Usage: benchmarks/run [--trigeiro DIR] " + all.keySet());
      System.exit(2);
    }
    all.forEach(
        (name, benchmark) -> {
          if (names.isEmpty() || names.contains(name)) {
            System.out.println("\n## " + name);
            benchmark.run();
          }
        });
  }
}

package dev.lotwise.formats.internal.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * run.json: the clock times and machine details that results.json leaves out.
 *
 * @param files the names of the files that the run wrote
 */
public record RunRecord(
    String version, Path study, Instant started, Duration took, int threads, List<String> files) {
  public Content json() {
    ObjectNode node =
        Json.document()
            .put("version", version)
            .put("study", study.toString())
            .put("started", started.toString())
            .put("seconds", took.toMillis() / 1000.0)
            .put("threads", threads)
            .put("processors", Runtime.getRuntime().availableProcessors())
            .put("java", Runtime.version().toString())
            .put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    files.forEach(node.putArray("files")::add);
    return Json.content(node);
  }
}

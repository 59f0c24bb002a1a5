package dev.lotwise.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The page after Chromium has run its scripts, and then reader.js, which uses it as a reader would.
 */
class BrowserTest {
  private static final Path CHROMIUM = Path.of("/usr/bin/chromium");
  private static final String NAME = "<img src=x>{b}";

  private static Document page;

  @BeforeAll
  static void open(@TempDir Path folder) throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(CHROMIUM), "Chromium is not installed");
    String html =
        Report.html(
            new Comparisons(List.of("cola", "lemon", NAME), "filler", 8, 10)
                .of("Drinks", List.of(NAME, "Other")));
    Path file = Files.writeString(folder.resolve("report.html"), withReader(html));
    Path shown = folder.resolve("shown.html");
    Process browser =
        new ProcessBuilder(
                CHROMIUM.toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--virtual-time-budget=5000",
                "--dump-dom",
                file.toUri().toString())
            .redirectOutput(shown.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(2, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      browser.destroyForcibly();
    }
    page = Jsoup.parse(shown.toFile());
  }

  /** The page's own scripts still have to match their hashes. */
  private static String withReader(String html) throws IOException {
    try (InputStream stream = BrowserTest.class.getResourceAsStream("reader.js")) {
      String script = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
      return html.replace("script-src ", "script-src 'nonce-reader' ")
          .replace("</html>", "<script nonce=reader>" + script + "</script></html>");
    }
  }

  @Test
  void everyChartIsDrawn() {
    assertThat(page.select(".chart"))
        .hasSize(6)
        .allSatisfy(chart -> assertThat(chart.select("svg path")).isNotEmpty());
  }

  @Test
  void namesStayTextInLabelsAndTooltips() {
    assertThat(page.select("img")).isEmpty();
    assertThat(page.select("#summary svg text").eachText()).contains(NAME);
    assertThat(page.select("#summary .tip div").eachText()).startsWith(NAME, "30,000 ± 180");
  }

  /** The first period's median is 0.9 × 99.3 for this item, and 272 for all together. */
  @Test
  void choosingAnItemRedrawsTheFans() {
    assertThat(page.select(".fan .tip div").eachText()).startsWith("Period 1", "Median 89.4");
  }

  @Test
  void searchingHidesTheOtherItems() {
    assertThat(page.select("#items tbody tr:not([hidden]) th span").eachText())
        .containsExactly("lemon", "lemon");
    assertThat(page.select("#items output").text()).isEqualTo("1 found");
  }
}

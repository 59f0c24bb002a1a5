package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lotwise.experiments.Study;
import dev.lotwise.model.Item;
import dev.lotwise.model.Line;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Shortage;
import dev.lotwise.model.Uncertain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrigeiroTest {
  @TempDir Path folder;

  /** Seventeen items and two periods; item i has demand 100·period + i. */
  private static String instance() {
    StringBuilder text =
        new StringBuilder("  17  2\n 1\n 728\n" + " 0.50 5.00  40. 800.\n".repeat(17));
    for (int[] block : new int[][] {{1, 15}, {16, 17}}) {
      for (int period = 1; period <= 2; period++) {
        for (int item = block[0]; item <= block[1]; item++) {
          text.append("  ").append(100 * period + item);
        }
        text.append('\n');
      }
    }
    return text + "  Bi   hi   su   su\n PSIZE = 3 1\n";
  }

  private Study read(String text) throws IOException {
    return Studies.readTrigeiro(Files.writeString(folder.resolve("X1.DAT"), text));
  }

  @Test
  void demandComesInBlocksOfFifteenItems() throws IOException {
    Study study = read(instance());
    for (int item = 1; item <= 17; item++) {
      assertThat(study.forecast().of("item-" + item))
          .isEqualTo(Uncertain.certain(100 + item, 200 + item));
    }
    Line line = study.plant().lines().get(0);
    assertThat(line.capacity()).isEqualTo(Series.of(728));
    assertThat(line.routing("item-17"))
        .contains(
            new Routing(
                "item-17", Series.of(0.5), Series.ZERO, Series.of(800), Uncertain.certain(40), 0));
    assertThat(study.plant().items().get(16))
        .isEqualTo(new Item("item-17", Series.of(5), Shortage.UNPRICED, List.of()));
  }

  @Test
  void aDamagedFileIsRefusedAtItsLine() {
    assertThatThrownBy(() -> read(instance().replace("  203", "")))
        .hasMessageContaining("X1.DAT:22: expected the demand of items 1 to 15 in period 2");
    assertThatThrownBy(() -> read(instance().replace("  Bi", "1 2\nBi")))
        .hasMessageContaining("X1.DAT:25: there is more demand");
    assertThatThrownBy(() -> read("2 2\n1\n")).hasMessageContaining("ends before the capacity");
  }

  @Test
  void everyPublishedInstanceIsRead() throws IOException {
    Path data = Path.of(System.getProperty("lotwise.data", ""), "data", "trigeiro");
    assumeTrue(Files.isDirectory(data), "lotwise.data does not hold the Trigeiro instances");
    try (Stream<Path> files = Files.list(data)) {
      assertThat(files.map(Studies::readTrigeiro))
          .isNotEmpty()
          .allMatch(study -> study.plant().items().size() >= 6);
    }
    assertThat(Studies.readTrigeiro(data.resolve("G72.DAT")).forecast().of("item-24").mean().at(30))
        .isEqualTo(94);
  }
}

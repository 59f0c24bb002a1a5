package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lotwise.experiments.Experiment;
import dev.lotwise.experiments.Study;
import dev.lotwise.model.Line;
import dev.lotwise.model.Plant;
import dev.lotwise.model.Routing;
import dev.lotwise.model.Series;
import dev.lotwise.model.Setups;
import dev.lotwise.model.Uncertain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PigmentTest {
  private static final String INSTANCE = "3\n2\n0 1 0\n0 0 1\n10\n\n0 5\n7 0\n\n5";

  @TempDir Path folder;

  private Study read(String text) throws IOException {
    return Studies.readPigment(Files.writeString(folder.resolve("p.psp"), text));
  }

  private static Path published(String name) {
    Path data = Path.of(System.getProperty("lotwise.data", ""), "data", "pigment");
    assumeTrue(Files.isDirectory(data), "lotwise.data does not hold the pigment instances");
    return data.resolve(name + ".psp");
  }

  @Test
  void aRowOfTheMatrixIsThePredecessorAndTheFirstSetupIsFree() throws IOException {
    Study study = read(INSTANCE);
    Line line = study.plant().lines().get(0);
    Routing first = line.makes().get(0);
    assertThat(line.setups().kind()).isEqualTo(Setups.Kind.DISCRETE);
    assertThat(line.setups().idleKeepsSetup()).isTrue();
    assertThat(line.changeover("item-2", first).cost()).isEqualTo(Series.of(7));
    assertThat(line.changeover(null, first)).isEqualTo(Setups.Changeover.NONE);
    assertThat(study.forecast().of("item-2")).isEqualTo(Uncertain.certain(0, 0, 1));
    assertThat(study.plant().items().get(1).holdingCost()).isEqualTo(Series.of(10));
  }

  @Test
  void aDamagedFileIsRefusedAtItsLine() {
    assertThatThrownBy(() -> read(INSTANCE.replace("0 0 1", "0 1")))
        .hasMessageContaining("p.psp:4: expected the units of item 2 due in each period");
    assertThatThrownBy(() -> read(INSTANCE.replace("7 0", "7 1")))
        .hasMessageContaining("p.psp:8: the changeover from item 2 to itself must cost 0");
    assertThatThrownBy(() -> read(INSTANCE + "\n6"))
        .hasMessageContaining("only the optimum may follow");
  }

  @Test
  void thePublishedInstanceWhoseMatrixIsTooLargeIsRefused() {
    Path file = published("pigment15c");
    assertThatThrownBy(() -> Studies.readPigment(file))
        .hasMessageContaining(
            "psp:13: the file has 8 items, but its changeover matrix is 10 by 10");
  }

  @Test
  void aLargePublishedInstanceIsRead() {
    Plant plant = Studies.readPigment(published("PSP_100_1")).plant();
    assertThat(plant.periods()).isEqualTo(100);
    assertThat(plant.lines().get(0).setups().changeovers()).hasSize(90);
  }

  @Test
  void aPublishedOptimumIsPlanned() {
    assertThat(Experiment.of(Studies.readPigment(published("pigment15a"))).plan("Optimal").cost())
        .isCloseTo(1195, within(1e-6));
  }
}

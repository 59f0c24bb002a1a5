package dev.lotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotwise.formats.internal.study.StudyFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four problems of Wolsey (2002), and the other fields of his notation. */
class WolseyClassTest {
  private static String classOf(
      int items, int periods, String item, String line, String routing, int lines) {
    StringBuilder study = new StringBuilder("periods: " + periods + "\nitems:\n");
    List<String> makes = new ArrayList<>();
    for (int at = 1; at <= items; at++) {
      study.append("  - {id: i%s, demand: 1, holdingCost: 1, %s}\n".formatted(at, item));
      makes.add("{item: i%s, %s}".formatted(at, routing));
    }
    study.append("lines:\n");
    for (int at = 1; at <= lines; at++) {
      study.append("  - {id: m%s, makes: %s, %s}\n".formatted(at, makes, line));
    }
    return new WolseyClass(StudyFile.parse(Path.of("s.yaml"), study.toString()).study().plant())
        .toString();
  }

  @Test
  void bottlingLinesMakeOneFamilyADayWithStartUpCosts() {
    assertThat(classOf(4, 30, "", "capacity: 16, setups: continuous", "setupCost: 50", 1))
        .isEqualTo("NI=4, NK=1, NT=30, NL=1: WW-CC-SC/SB1");
  }

  @Test
  void changeoverCostsMakeDiscreteLotSizingWithStartUps() {
    String line =
        "capacity: 1, setups: discrete, idleKeepsSetup: true, changeovers: [{from: i1, to: i2,"
            + " cost: 9}]";
    assertThat(classOf(10, 35, "", line, "", 1))
        .isEqualTo("NI=10, NK=1, NT=35, NL=1: DLS-CC-SC/SB1,SQC");
  }

  @Test
  void crispsAreDiscreteLotSizingWithBacklog() {
    assertThat(classOf(30, 60, "backlogCost: 5", "capacity: 40, setups: discrete", "", 1))
        .isEqualTo("NI=30, NK=1, NT=60, NL=1: DLS-CC-B/SB1");
  }

  @Test
  void wormsHaveSafetyStocksAndMinimumBatchesOnIdenticalMachines() {
    assertThat(
            classOf(
                5,
                12,
                "minStock: 2, backlogCost: 10000",
                "capacity: 40",
                "setupTime: 1, minLot: 3",
                2))
        .isEqualTo("NI=5, NK=2 (IM), NT=12, NL=1: WW-CC-{B,LB,SS}/BB(SET)");
  }

  @Test
  void costsThatRiseFasterThanHoldingAreNotWagnerWhitin() {
    assertThat(classOf(1, 2, "", "", "unitCost: [1, 2]", 1)).endsWith(": WW-U");
    assertThat(classOf(1, 2, "", "capacity: [5, 6]", "unitCost: [1, 2.5], leadTime: 1", 1))
        .isEqualTo("NI=1, NK=1 (LT), NT=2, NL=1: LS-C/BB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          serial | NI=6, NK=4 (VM), NT=4, NL=3 (S): WW-CC-{SC,ST,LB}/BB(ST,SQT),SQC
          divergent | NI=6, NK=3 (VM), NT=3, NL=2 (G): WW-CC-{SC,ST,LB}/BB(SQT),SQC
          general | NI=8, NK=3 (VM), NT=3, NL=2 (G): WW-CC-{SC,ST,LB}/BB(ST,SQT),SQC
          """)
  void checkPrintsTheClassOfAFlowLine(String name, String notation) {
    Path file =
        Path.of(System.getProperty("lotwise.root"), "examples", "flow-line-" + name + ".yaml");
    assertThat(Call.of("check", file).out().lines())
        .contains("In Wolsey's notation: " + notation)
        .anyMatch(line -> line.matches("Reformulations.*changeover flow.*stock inequalities.*"));
  }
}

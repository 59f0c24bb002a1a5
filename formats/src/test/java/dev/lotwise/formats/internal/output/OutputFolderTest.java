package dev.lotwise.formats.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void checkingLeavesNoTraceAndWritingMakesTheFolder() {
    OutputFolder output = OutputFolder.check(folder.resolve("x/y"), List.of("a"), List.of());
    assertThat(folder).isEmptyDirectory();
    output.write(Map.of("a", Content.text("old")));
    output.write(Map.of("a", Content.text("new")));
    assertThat(folder.resolve("x/y").toFile().list()).containsExactly("a");
    assertThat(folder.resolve("x/y/a")).hasContent("new");
  }

  @Test
  void aFullDiskLeavesEarlierOutputsAsTheyWere() throws IOException {
    assertNothingChangesWhenTheLastFile(
        file -> {
          throw new IOException("No space left on device");
        });
  }

  @Test
  void aFailedMoveUndoesTheEarlierOnes() throws IOException {
    assertNothingChangesWhenTheLastFile(
        file -> {
          Files.writeString(file, "new");
          Files.createDirectory(folder.resolve("c"));
        });
  }

  private void assertNothingChangesWhenTheLastFile(Content last) throws IOException {
    Files.writeString(folder.resolve("a"), "old");
    Map<String, Content> files =
        new TreeMap<>(Map.of("a", Content.text("new"), "b", Content.text("new"), "c", last));
    assertThatThrownBy(() -> OutputFolder.check(folder, files.keySet(), List.of()).write(files))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(folder.resolve("a")).hasContent("old");
    assertThat(folder.toFile().list()).isSubsetOf("a", "c");
  }

  @Test
  void anInputIsNeverOverwrittenEvenThroughALink() throws IOException {
    Path input = Files.writeString(folder.resolve("plan.csv"), "mine");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
    assertThatThrownBy(() -> OutputFolder.check(link, List.of("plan.csv"), List.of(input)))
        .hasMessageContaining("is an input");
    assertThatThrownBy(() -> OutputFolder.check(input.resolve("below"), List.of("a"), List.of()))
        .hasMessageContaining("is not a folder");
  }
}

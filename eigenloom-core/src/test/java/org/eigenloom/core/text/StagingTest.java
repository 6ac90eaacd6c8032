package org.eigenloom.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
  @TempDir Path folder;

  @Test
  void fullDiskLeavesEveryEarlierFileWhole() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Path second = Files.writeString(folder.resolve("second"), "old");
    try (Staging staging = new Staging()) {
      staging.add(first, Staging.text("new"));
      Staging.Content tooLarge =
          out -> {
            out.write(new byte[1 << 20]);
            assertThat(second).as("at a kill").hasContent("old");
            throw new IOException("No space left on device");
          };
      assertThatThrownBy(() -> staging.add(second, tooLarge))
          .isInstanceOf(BadFile.class)
          .hasMessageContaining("No space left");
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "second");
    assertThat(first).hasContent("old");
    assertThat(second).hasContent("old");
  }

  @Test
  void replacesAFileAndMakesItsFolder() {
    Path file = folder.resolve("a/b/file");
    Staging.write(file, Staging.text("old"));
    Staging.write(file, Staging.text("new"));
    Staging.requireWritable(file);
    assertThat(file).hasContent("new");
    assertThat(file.getParent().toFile().list()).containsExactly("file");
  }

  @Test
  void findsThatAPlaceCannotBeWritten() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "kept");
    assertThatThrownBy(() -> Staging.requireWritable(file.resolve("inner")))
        .hasMessageContaining("a file stands in the place");
    assertThatThrownBy(() -> Staging.requireWritable(folder))
        .hasMessageContaining("it is a folder");
    assertThat(file).hasContent("kept");
  }
}

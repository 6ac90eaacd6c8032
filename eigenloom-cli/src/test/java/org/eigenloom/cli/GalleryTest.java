package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands of the pages on results, at a loose tolerance and with SVG for PNG. */
class GalleryTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gallery.md", "results.md"})
  void commandsRun(String name) throws IOException {
    List<String> commands = String.join("", Page.read(name).blocks("sh")).lines().toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      String[] parts = command.replace(".png", ".svg").split(" > ");
      String[] words = parts[0].split(" ");
      List<Object> arguments = new ArrayList<>();
      for (int i = 1; i < words.length; i++) {
        boolean isPath = words[i - 1].equals("--out") || (i == 2 && parts.length == 1);
        arguments.add(isPath ? folder.resolve(words[i]) : words[i]);
      }
      if (words[1].equals("solve")) {
        arguments.add("--tolerance=1e-4");
      }
      Invocation run = Invocation.of(arguments.toArray());
      assertThat(run.status()).as(command + "\n" + run.err()).isZero();
      if (parts.length > 1) {
        Files.writeString(folder.resolve(parts[1]), run.out());
      }
      if (command.endsWith(".png")) {
        assertThat(Path.of("../docs/images", command.substring(command.lastIndexOf(' ') + 1)))
            .exists();
      }
    }
  }
}

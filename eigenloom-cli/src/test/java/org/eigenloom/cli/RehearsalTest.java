package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.eigenloom.cli.console.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  @Test
  void solvesEveryProblemAndWritesAReport(@TempDir Path folder) throws IOException {
    assertThat(Rehearsal.run(folder)).isEqualTo(ExitStatus.OK);
    assertThat(folder.resolve("out")).isDirectoryContaining("glob:**.html");
  }
}

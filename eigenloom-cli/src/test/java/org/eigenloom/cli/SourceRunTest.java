package org.eigenloom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eigenloom.cli.console.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceRunTest {
  @TempDir Path folder;

  @Test
  void theExampleIsSolvedAndWritten() throws IOException {
    Path example = Path.of("..", "examples", "helmholtz-source.toml");
    Invocation run = Invocation.of("solve", example, "--json", "--out", folder);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.numbers("l2")[0]).isLessThan(run.numbers("errorEstimates")[0]).isLessThan(1e-9);
    List<String> rows = Files.readAllLines(folder.resolve("solution.csv"));
    String corner = rows.get(rows.size() - 1);
    assertThat(corner).startsWith("1.0,1.0,");
    assertThat(Double.parseDouble(corner.substring(8)))
        .isCloseTo(Math.E * Math.sin(5), within(1e-9));
  }

  @Test
  void aSingularProblemIsBadInputAndARoughOneIsPartial() throws IOException {
    String rod = "[domain]\nx = [0, 1]\n[equation]\nsource = 'sign(x - 0.5)'\n";
    Path singular = Files.writeString(folder.resolve("a.toml"), rod + "[boundary]\nx = 'neumann'");
    Invocation run = Invocation.of("solve", singular);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("line 4", "singular");
    run =
        Invocation.of(
            "solve", Files.writeString(folder.resolve("b.toml"), rod + "[method]\nM = 60"));
    assertThat(run.status()).isEqualTo(ExitStatus.PARTIAL);
    assertThat(run.out()).contains("NOT CONVERGED");
  }
}

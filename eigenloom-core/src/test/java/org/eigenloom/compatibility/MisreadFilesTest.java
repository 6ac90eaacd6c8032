package org.eigenloom.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eigenloom.Problem;
import org.eigenloom.Spectrum;
import org.eigenloom.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files in version 1 of their formats, whose table's 1.200 was taken for 1.2. */
class MisreadFilesTest {
  private static final Path OLD = Path.of("src/test/resources/org/eigenloom/io/journal/misread");

  @TempDir Path folder;

  @Test
  void savedSolutionOpensWithItsValuesAndAWarning() {
    Spectrum saved = Spectrum.load(OLD.resolve("solution.eig"));
    assertThat(saved.eigenvalue(0)).isLessThan(900);
    assertThat(saved.problem().warnings()).anyMatch(warning -> warning.contains("Solve again"));
  }

  @Test
  void journalIsNotContinuedWithOtherLevels() throws IOException {
    Files.copy(OLD.resolve("points.journal"), folder.resolve("points.journal"));
    Sweep sweep =
        Sweep.of(Problem.read(OLD.resolve("ramp.toml"))).values("a", 0, 1).journal(folder);
    assertThatThrownBy(sweep::run).hasMessageContaining("as a table or mesh changed");
    assertThat(sweep.restart().run().get(0).eigenvalues()[0]).isGreaterThan(900);
  }
}

package org.eigenloom.sweep.reduced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.assembly.Assembled;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugeTransformTest {

  /** With a vector potential the levels are not even in k, so a wrong sign would show. */
  @ParameterizedTest
  @CsvSource({"0.3, 1.1, ''", "0, -2, ''", "0.3, 1.1, equation.vector_potential = [0.4]"})
  void restatedProblemKeepsItsEigenvalues(double baseWave, double wave, String field) {
    Model base = crystal(baseWave, field);
    Model model = crystal(wave, field);
    assertThat(GaugeTransform.isShifted(model, base)).isTrue();
    Model restated = GaugeTransform.restate(model, base, GaugeTransform.isMagnetic(model, base));
    assertThat(restated.waveNumber(0)).isEqualTo(baseWave);
    try (Assembled direct = new Assembled(model, Assembled.patches(model, 28));
        Assembled gauged = new Assembled(restated, Assembled.patches(base, 28))) {
      assertThat(gauged.lowest(3, -10).values())
          .containsExactly(direct.lowest(3, -10).values(), within(1e-7));
    }
  }

  @Test
  void shapeIsTheDomainAndTheKindsOfWalls() {
    Model base = walls(1, 2);
    assertThat(GaugeTransform.isSameShape(base, walls(3, 4))).isTrue();
    assertThat(GaugeTransform.isSameShape(base, Surveys.model("x = [0, 1]", "0"))).isFalse();
    assertThat(
            GaugeTransform.isSameShape(
                Surveys.model("x = [0, 1]", "0"), Surveys.model("x = [0, 1.001]", "0")))
        .isFalse();
  }

  @Test
  void patchesTakeOtherRobinWallsOnlyIfTheyCanTellThemApart() {
    Model base = walls(1, 2);
    List<Patch> patches = Assembled.patches(base, 6);
    assertThat(GaugeTransform.hasLikeWalls(patches, base, walls(3, 4))).isTrue();
    assertThat(GaugeTransform.withWalls(patches, base, walls(3, 4)).get(0).sides())
        .isEqualTo(Assembled.patches(walls(3, 4), 6).get(0).sides());
    Model even = walls(1, 1);
    assertThat(GaugeTransform.hasLikeWalls(Assembled.patches(even, 6), even, walls(3, 4)))
        .isFalse();
  }

  private static Model crystal(double wave, String field) {
    return Surveys.model(
        "x = [0, 1]",
        "5*cos(2*pi*x)",
        "boundary.x = 'periodic'",
        "boundary.bloch = [" + wave + "]",
        field);
  }

  private static Model walls(int left, int right) {
    return Surveys.model(
        "x = [0, 1]", "0", "boundary.xmin.robin = " + left, "boundary.xmax.robin = " + right);
  }
}

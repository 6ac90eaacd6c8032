package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.Solved.assertLevels;
import static org.eigenloom.Solved.problem;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GaugeTest {

  @Property(tries = 4, seed = "1")
  void aDotFarFromTheOriginOfTheGauge(@ForAll @IntRange(min = 5, max = 300) int far) {
    Problem dot =
        problem(
            "x = [-inf, inf], y = [-inf, inf]",
            "potential = '3*(x^2 + (y - " + far + ")^2)', vector_potential = ['-y', 'x']");
    assertLevels(Solver.lowest(2).tolerance(1e-8).solve(dot), 4, 6);
  }

  @Test
  void halfAFluxQuantumIsSavedWithItsPhases(@TempDir Path folder) {
    Problem disk = problem("disk = {radius = 1}", "vector_potential = ['-0.5*y/r^2', '0.5*x/r^2']");
    Spectrum spectrum = Solver.lowest(2).tolerance(1e-8).solve(disk);
    assertLevels(spectrum, Math.PI * Math.PI, Math.PI * Math.PI);

    spectrum.save(folder.resolve("flux.eig"));
    MatrixElements loaded = Spectrum.load(folder.resolve("flux.eig")).matrixElements("1");
    assertThat(loaded.real(0, 0)).isCloseTo(1, within(1e-7));
    assertThat(
            Spectrum.load(folder.resolve("flux.eig"))
                .eigenfunction(0)
                .realPart()
                .valueAt(-0.4, 0.3))
        .isCloseTo(spectrum.eigenfunction(0).realPart().valueAt(-0.4, 0.3), within(1e-9));
  }
}

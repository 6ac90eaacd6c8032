package org.eigenloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.Solved.assertLevels;
import static org.eigenloom.Solved.problem;

import org.junit.jupiter.api.Test;

class ChannelsTest {
  private static final String PLANE = "x = [-inf, inf], y = [-inf, inf]";

  @Test
  void obliqueChannelsSetTheContinuum() {
    Spectrum spectrum =
        Solver.lowest(1)
            .tolerance(1e-5)
            .solve(
                problem(
                    PLANE, "potential = '-6*sech((5*x + 12*y)/13)^2 - 2*sech((12*x - 5*y)/13)^2'"));
    assertLevels(spectrum, -5);
    assertThat(spectrum.continuum().orElseThrow()).isCloseTo(-4, within(1e-8));
  }

  @Test
  void aMagneticChannelKeepsTheStatesAboveItsFieldFreeLevel() {
    // Between walls 2 apart the threshold is 2.47 without the field, and above 6 with it.
    String well = "potential = '-2*exp(-x^2)', vector_potential = ['-6*y', 0]";
    Solver solver = Solver.lowest(1).tolerance(1e-5);
    Spectrum open = solver.solve(problem("x = [-inf, inf], y = [-1, 1]", well));
    assertThat(open.converged()).isTrue();
    Spectrum fibre = solver.tolerance(1e-10).solve(problem("x = [-1, 1]", "potential = '36*x^2'"));
    assertThat(open.continuum().orElseThrow()).isCloseTo(fibre.eigenvalue(0), within(1e-8));
    assertThat(open.eigenvalue(0))
        .isCloseTo(
            solver.solve(problem("x = [-6, 6], y = [-1, 1]", well)).eigenvalue(0), within(1e-4));
  }

  @Test
  void aRibOnASlabHasTheSlabsContinuum() {
    String slab = "{y = [0, 1], potential = -9}";
    Spectrum rib =
        Solver.lowest(1)
            .tolerance(1e-4)
            .solve(
                problem(
                    PLANE,
                    "",
                    "region = [" + slab + ", {x = [-1, 1], y = [0, 2], potential = -9}]"));
    Spectrum across =
        Solver.lowest(1).solve(problem("x = [-inf, inf]", "potential = 'if(abs(x) < 0.5, -9, 0)'"));
    assertThat(rib.converged()).isTrue();
    assertThat(rib.isShownComplete()).isTrue();
    assertThat(rib.continuum().orElseThrow()).isCloseTo(across.eigenvalue(0), within(1e-8));
    assertThat(rib.eigenvalue(0)).isBetween(-9.0, across.eigenvalue(0));
  }
}

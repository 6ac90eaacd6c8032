package org.eigenloom.analysis.axes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.analysis.Surveys.model;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValleyScanTest {
  private static final String PLANE = "x = [-inf, inf], y = [-inf, inf]";

  private static List<WellBottom> dips(Model model, double level) {
    return scan(model, level).stream().map(ValleyDip::place).toList();
  }

  private static List<ValleyDip> scan(Model model, double level) {
    ExpandedProblem problem = new ExpandedProblem(model);
    WellBottom home =
        new CoordinateDescent(new AxisCuts(problem))
            .from(CoordinateDescent.anywhere((Extent.Box) model.extent()), true);
    return new ValleyScan(problem).from(home, level);
  }

  @Property(tries = 20, seed = "1")
  void aSoftStretchOfASlantedValleyIsADip(
      @ForAll @DoubleRange(min = 15, max = 30) double place,
      @ForAll @DoubleRange(min = -0.5, max = 0.5) double slope) {
    String potential =
        "0.01*x^2 + (400 - 390*exp(-(x + %s)^2/20))*(y - (%s)*x)^2".formatted(place, slope);
    assertThat(dips(model(PLANE, potential), 20))
        .anySatisfy(
            dip ->
                assertThat(dip.point())
                    .containsExactly(new double[] {-place, -slope * place}, within(1.5)));
  }

  @Property(tries = 20, seed = "1")
  void aValleyOfEvenStiffnessHasNone(@ForAll @DoubleRange(min = -2, max = 2) double slope) {
    assertThat(dips(model(PLANE, "0.01*x^2 + 400*(y - (%s)*x)^2".formatted(slope)), 50)).isEmpty();
  }

  @Property(tries = 10, seed = "1")
  void aSoftSpotOffTheAxesHasAboutItsEnergy(
      @ForAll @DoubleRange(min = 0, max = 6.28) double angle) {
    double[] spot = {25 * Math.cos(angle), 25 * Math.sin(angle), 0};
    String potential =
        "0.004*(x^2 + y^2) + (100 - 96*exp(-((x - (%s))^2 + (y - (%s))^2)/40))*z^2"
            .formatted(spot[0], spot[1]);
    // The floor is near 2.5 + 2, and the motion along it adds about 1.
    assertThat(scan(model(PLANE + ", z = [-inf, inf]", potential), 10))
        .anySatisfy(
            dip -> {
              assertThat(dip.place().point()).containsExactly(spot, within(2.0));
              assertThat(dip.energy()).isBetween(5.5, 9.5);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
[-inf, inf] | y^2 + z^2 | equation.diffusion = [[1, 0, 0], [0, 100, '48 + 48*tanh(x - 16)'], [0, '48 + 48*tanh(x - 16)', 100]]
[0, '2*pi'] | z^2 | equation.diffusion = [1, 150, 1]; equation.vector_potential = [0, '0.65 + 0.35*tanh(x - 16)', 0]; boundary.y = 'periodic'
[0, 0.01]   | (200 - 190*tanh(x - 16))*z^2 | boundary.y = 'neumann'
[0, inf]    | (200 - 199*tanh(x - 16))*y^2 + z^2 | boundary.ymin = 'neumann'
[0, inf]    | (20 - 19*tanh(x - 16))*y^2 + z^2 | boundary.ymin = 'dirichlet'
[0, '2*pi'] | (400 - 398*tanh(x - 16))*(1 - cos(y)) + z^2 | boundary.y = 'periodic'
[-inf, inf] | y^2 + z^2 | equation.vector_potential = ['8*y*(1 - tanh(x - 16))', 0, 0]
[-inf, inf] | y^2 + z^2 | equation.vector_potential = [0, '8*(x - log(cosh(x - 16)))', 0]
""")
  void crossTermsWallsRingsAndGaugesAreFollowed(String range, String across, String lines) {
    String domain = "x = [-inf, inf], y = " + range + ", z = [-inf, inf]";
    assertThat(dips(model(domain, "0.008*x^2 + " + across, lines.split("; ")), 20))
        .anySatisfy(dip -> assertThat(dip.point()[0]).isBetween(16.0, 21.0));
  }

  @Property(tries = 10, seed = "1")
  void aFieldThatFadesLeavesADip(@ForAll @DoubleRange(min = 10, max = 40) double strength) {
    String field = "equation.vector_potential = ['%s*y*exp(-(x/8)^4)', 0]".formatted(strength);
    assertThat(dips(model(PLANE, "0.01*x^2 + y^2", field), strength))
        .hasSize(2)
        .allSatisfy(dip -> assertThat(Math.abs(dip.point()[0])).isBetween(9.0, 14.0));
  }
}

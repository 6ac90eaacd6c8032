package org.eigenloom.analysis.axes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.analysis.Surveys.model;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.eigenloom.problem.model.Model;

class ValleyScanTest {
  private static final String PLANE = "x = [-inf, inf], y = [-inf, inf]";

  private static List<WellBottom> dips(Model model, double level) {
    ExpandedProblem problem = new ExpandedProblem(model);
    WellBottom home = new CoordinateDescent(new AxisCuts(problem)).from(new double[2], true);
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
  void aFieldThatFadesLeavesADip(@ForAll @DoubleRange(min = 10, max = 40) double strength) {
    String field = "equation.vector_potential = ['%s*y*exp(-(x/8)^4)', 0]".formatted(strength);
    assertThat(dips(model(PLANE, "0.01*x^2 + y^2", field), strength))
        .hasSize(2)
        .allSatisfy(dip -> assertThat(Math.abs(dip.point()[0])).isBetween(9.0, 14.0));
  }
}

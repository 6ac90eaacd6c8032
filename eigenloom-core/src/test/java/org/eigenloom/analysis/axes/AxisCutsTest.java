package org.eigenloom.analysis.axes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eigenloom.analysis.Surveys.model;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class AxisCutsTest {
  @Property(tries = 50, seed = "1")
  void theNoiseOfTermsThatCancelIsNoWell(@ForAll @DoubleRange(min = 0, max = 14) double decades) {
    String plane = "x = [-inf, inf], y = [-inf, inf]";
    AxisCuts cuts = new AxisCuts(new ExpandedProblem(model(plane, "5 + (x + 0.036*y - 0.7)^2")));
    double y = Math.pow(10, decades);
    assertThat(cuts.value(new double[] {0.7 - 0.036 * y, y})).isBetween(5.0, 5 + 1e-12 * y * y);
  }
}

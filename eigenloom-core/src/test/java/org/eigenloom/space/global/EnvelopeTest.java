package org.eigenloom.space.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class EnvelopeTest {
  private static final Envelope ALL =
      new Envelope.Product(
          List.of(
              new Envelope.WallFactor(1, 2, -4),
              new Envelope.Gaussian(
                  new double[] {1, 0}, new double[] {2, Double.POSITIVE_INFINITY}),
              new Envelope.Exponential(new double[] {3, 0}, 0.5)));

  private static double formula(double x, double y) {
    return (2 - y) / 4 * Math.exp(-(x - 1) * (x - 1) / 8 - 0.5 * Math.hypot(x - 3, y));
  }

  @Property(tries = 50, seed = "1")
  void aProductHasTheValueAndGradientOfItsFormula(
      @ForAll @DoubleRange(min = -2, max = 2) double x,
      @ForAll @DoubleRange(min = -2, max = 2) double y) {
    double[][] jet = ALL.evaluate(new double[][] {{x}, {y}});
    double h = 1e-5;
    assertThat(jet[0][0]).isCloseTo(formula(x, y), within(1e-15));
    assertThat(jet[1][0])
        .isCloseTo((formula(x + h, y) - formula(x - h, y)) / (2 * h), within(1e-9));
    assertThat(jet[2][0])
        .isCloseTo((formula(x, y + h) - formula(x, y - h)) / (2 * h), within(1e-9));
  }
}

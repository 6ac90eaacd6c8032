package org.eigenloom.space.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.eigenloom.core.quadrature.Rule;
import org.junit.jupiter.api.Test;

class BoxQuadratureTest {
  private static final BoxQuadrature.Panels RADII =
      new BoxQuadrature.Panels(new double[] {0, 1, 4, 12, 45}, 20);
  private static final BoxQuadrature.Panels UNIT = new BoxQuadrature.Panels(new double[] {0, 1}, 4);

  /** Integrates a function of the distance from the point (1, ..., 1). */
  private static void check(BoxQuadrature grid, DoubleUnaryOperator function, double exact) {
    for (double fineness : new double[] {1, 1.6}) {
      Rule rule = grid.rule(fineness);
      double sum = 0;
      for (int i = 0; i < rule.size(); i++) {
        double distance = 0;
        for (double[] axis : rule.points()) {
          distance = Math.hypot(distance, axis[i] - 1);
        }
        sum += rule.weights()[i] * function.applyAsDouble(distance);
      }
      assertThat(sum).isCloseTo(exact, withinPercentage(1e-10));
    }
  }

  @Test
  void polarRulesIntegrateACoulombTerm() {
    check(
        new BoxQuadrature.Polar(new double[] {1, 1}, RADII, 6), r -> Math.exp(-r) / r, 2 * Math.PI);
    check(
        new BoxQuadrature.Polar(new double[] {1, 1, 1}, RADII, 6),
        r -> Math.exp(-r) / r,
        4 * Math.PI);
  }

  @Test
  void aStarIntegratesACoulombTermOverASquare() {
    double quadrant = 2 * Math.log(1 + Math.sqrt(2));
    double[] center = {1, 1};
    check(
        new BoxQuadrature.Star(center, new double[] {0, 0}, new double[] {2, 2}, UNIT, 24),
        r -> 1 / r,
        4 * quadrant);
    check(
        new BoxQuadrature.Star(center, new double[] {0, 0}, center, UNIT, 24),
        r -> 1 / r,
        quadrant);
  }

  @Test
  void hermiteFollowsItsGaussian() {
    check(
        new BoxQuadrature.Hermite(1, 3, 5),
        r -> r * r * Math.exp(-r * r / 9),
        13.5 * Math.sqrt(Math.PI));
  }
}

package org.eigenloom.problem.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class ContourTracerTest {
  private static final Bounds BOX = new Bounds(new Point(-2, -2), new Point(2, 2));

  @Test
  void aLoopClosesAndHasItsArea() {
    ToDoubleFunction<Point> squircle = at -> Math.pow(at.x(), 4) + Math.pow(at.y(), 4) - 1;
    List<Curve> pieces =
        ContourTracer.of(List.of(squircle, at -> -squircle.applyAsDouble(at)), BOX);
    // Gamma(1/4)^2 / (2 sqrt(pi))
    assertThat(Figure.of(new Outline(pieces)).area()).isCloseTo(3.708149354602744, within(1e-11));
  }

  @Test
  void bothBranchesOfAHyperbolaReachTheBounds() {
    List<Curve> pieces = ContourTracer.of(List.of(at -> at.x() * at.y() - 0.3), BOX);
    for (double x : new double[] {-2, -1.1, -0.15, 0.15, 0.6, 2}) {
      Point on = new Point(x, 0.3 / x);
      assertThat(pieces).anyMatch(piece -> piece.distance(on) < 2e-12);
    }
  }

  @Test
  void polesAndFunctionsOfOneSignGiveNothing() {
    assertThat(ContourTracer.of(List.of(at -> 1 + at.dot(at), at -> 1 / (at.y() - at.x())), BOX))
        .isEmpty();
  }
}

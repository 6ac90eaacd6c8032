package org.eigenloom.partition.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Arc;
import org.eigenloom.problem.geometry.Bezier;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.geometry.PolynomialCurve;
import org.junit.jupiter.api.Test;

class BlendingChartTest {
  private static final List<Point> TRIANGLE = List.of(Point.ZERO, new Point(1, 0), new Point(0, 1));
  private static final List<Point> SQUARE =
      List.of(Point.ZERO, new Point(1, 0), new Point(1, 1), new Point(0, 1));

  /** Returns a line, an arc, a Bezier curve or a quartic that stays close to its chord. */
  private static Curve side(Point from, Point to, Random random) {
    Point chord = to.minus(from);
    Point bow =
        chord.left().times((random.nextBoolean() ? 0.03 : -0.03) * (1 + random.nextDouble()));
    Point radial = from.minus(from.towards(to, 0.5).plus(4, chord.left()));
    return switch (random.nextInt(4)) {
      case 0 -> new Line(from, to);
      case 1 -> new Arc(from, radial, radial.left(), 2 * Math.atan(1.0 / 8));
      case 2 ->
          new Bezier(from, from.towards(to, 0.3).plus(bow), from.towards(to, 0.7).minus(bow), to);
      default -> new PolynomialCurve(List.of(from, chord, bow, Point.ZERO, bow.times(-1)));
    };
  }

  private static List<Curve> sides(List<Point> corners, long seed) {
    Random random = new Random(seed);
    List<Curve> sides = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      sides.add(side(corners.get(i), corners.get((i + 1) % corners.size()), random));
    }
    return sides;
  }

  private static Point image(BlendingChart chart, Point reference) {
    double[] position = new double[2];
    chart.map(reference.toArray(), position, new double[4]);
    return new Point(position[0], position[1]);
  }

  private static void checkJacobian(BlendingChart chart) {
    Point at = new Point(0.2, 0.5);
    double[] jacobian = new double[4];
    chart.map(at.toArray(), new double[2], jacobian);
    for (int axis = 0; axis < 2; axis++) {
      Point step = new Point(1 - axis, axis).times(1e-5);
      Point slope = image(chart, at.plus(step)).minus(image(chart, at.minus(step))).times(5e4);
      assertThat(slope.distance(new Point(jacobian[axis], jacobian[2 + axis]))).isLessThan(1e-9);
    }
  }

  @Property(tries = 50, seed = "11")
  void followsEachSideExactlyAndFillsTheirInside(@ForAll long seed, @ForAll boolean square) {
    List<Point> corners = square ? SQUARE : TRIANGLE;
    AffineMap map = new AffineMap(new Point(2, 0.5), new Point(-0.3, 1), new Point(3, -1));
    Outline outline = new Outline(sides(corners, seed)).mapped(map);
    BlendingChart chart =
        BlendingChart.of(corners.stream().map(map::point).toList(), outline.curves());
    for (int i = 0; i < corners.size(); i++) {
      for (double t : new double[] {0, 0.1, 0.5, 0.83}) {
        Point reference = corners.get(i).towards(corners.get((i + 1) % corners.size()), t);
        assertThat(image(chart, reference).distance(outline.curves().get(i).at(t)))
            .isLessThan(1e-14);
      }
    }
    assertThat(Graphs.area(chart)).isCloseTo(outline.signedArea(), within(1e-13));
    checkJacobian(chart);
  }

  @Test
  void aSideAtRestIsFollowedByTheSquareOfItsParameter() {
    Curve atRest = new Bezier(Point.ZERO, Point.ZERO, new Point(0.4, -0.1), TRIANGLE.get(1));
    BlendingChart chart =
        BlendingChart.of(
            TRIANGLE,
            List.of(
                atRest,
                new Line(TRIANGLE.get(1), TRIANGLE.get(2)),
                new Line(TRIANGLE.get(2), Point.ZERO)));
    assertThat(image(chart, new Point(0.09, 0)).distance(atRest.at(0.3))).isLessThan(1e-15);
    double[] jacobian = new double[4];
    chart.map(new double[2], new double[2], jacobian);
    assertThat(jacobian).containsExactly(new double[] {1.2, 0, -0.3, 1}, within(1e-15));
    checkJacobian(chart);
  }
}

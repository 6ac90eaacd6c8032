package org.eigenloom.problem.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.problem.geometry.Shapes.disk;
import static org.eigenloom.problem.geometry.Shapes.polygon;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class FigureTest {
  private static final Outline SQUARE = polygon(0, 0, 4, 0, 4, 4, 0, 4);

  @Test
  void facesKeepTheOrderWritten() {
    Figure figure =
        Figure.of(polygon(0, 0, 0, 4, 4, 4, 4, 2, 4, 0, 0, 0)).without(List.of(disk(2, 2, 1)));
    assertThat(figure.faces()).hasSize(6);
    assertThat(figure.faces().get(3)).isEqualTo(new Line(new Point(4, 2), new Point(4, 0)));
    assertThat(figure.faces().get(5)).isInstanceOf(Arc.class);
    assertThat(figure.area()).isCloseTo(16 - Math.PI, within(1e-14));
  }

  @Test
  void containsFollowsTheExactCurve() {
    Figure ring = Figure.of(disk(0, 0, 1)).without(List.of(disk(0, 0, 0.4)));
    for (double angle = 0; angle < 7; angle += Math.PI / 12) {
      Point direction = Point.direction(angle);
      assertThat(ring.contains(direction.times(1 - 1e-13))).isTrue();
      assertThat(ring.contains(direction.times(1 + 1e-13))).isFalse();
      assertThat(ring.contains(direction.times(0.4 - 1e-13))).isFalse();
    }
  }

  @Test
  void boundsOfATurnedEllipse() {
    Point high = Outline.ellipse(Point.ZERO, 2, 1, Math.PI / 4).bounds().high();
    assertThat(high.distance(new Point(Math.sqrt(2.5), Math.sqrt(2.5)))).isLessThan(1e-14);
  }

  @Test
  void slitsAndContactsAreFigures() {
    assertThat(Figure.of(polygon(0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 1, -1, 1, 0)).area())
        .isEqualTo(4);
    assertThat(Figure.of(SQUARE).without(List.of(disk(2, 2, 2))).contains(new Point(0.1, 0.1)))
        .isTrue();
    assertThat(Figure.of(disk(0, 0, 1)).without(List.of(disk(0.3, 0.4, 0.5))).area())
        .isCloseTo(0.75 * Math.PI, within(1e-14));
  }

  @Test
  void crossingsNameTheirEdges() {
    check(
        () -> Figure.of(polygon(0, 0, 1, 1, 1, 0, 0, 1)),
        "edge 1 from (0, 0) to (1, 1) crosses edge 3 from (1, 0) to (0, 1) at (0.5, 0.5)");
    check(() -> Figure.of(polygon(0, 0, 1, 1, 2, 2, 2, 0, 1, 1, 0, 2)), "cross");
    check(() -> Figure.of(polygon(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1)), "run round twice");
    check(() -> PathFigure.of("M0 0C3 2-2 2 1 0Z").figure(), "crosses itself");
    check(() -> PathFigure.of("M0 0L2.23 .9Q2.1 .77 2.89 2.98Z").figure(), "crosses itself");
  }

  @Test
  void holesMustLieInsideAndApart() {
    check(() -> Figure.of(SQUARE).without(List.of(disk(9, 9, 1))), "hole 1 lies outside");
    check(() -> Figure.of(SQUARE).without(List.of(disk(2, 2, 9))), "hole 1 lies outside");
    check(() -> Figure.of(SQUARE).without(List.of(disk(4, 2, 1))), "Hole 1 reaches outside");
    check(() -> new Figure(SQUARE, List.of(disk(2, 2, 1), disk(2.5, 2, 1))), "Holes 1 and 2");
    check(() -> new Figure(SQUARE, List.of(disk(2, 2, 1), disk(2, 2, 0.5))), "Holes 1 and 2");
    check(() -> Figure.of(SQUARE).without(List.of(SQUARE)), "no area");
  }

  @Test
  void everythingNeedsAnArea() {
    check(() -> Figure.of(polygon(0, 0, 1, 1, 3, 3)), "no area");
    check(() -> polygon(0, 0, 1, 1), "at least 3 vertices");
    check(() -> polygon(1, 1, 1, 1, 1, 1), "no area");
    check(() -> disk(0, 0, 0), "radius must be positive");
    check(() -> polygon(0, 0, 1, 0, Double.NaN, 1), "Vertex 3");
    check(() -> Figure.of(polygon(0, 0, 2, 0, 1, 0, 0, 1)), "spike");
  }

  /** Vertices on a small grid make contacts and overlaps common. JTS refuses those too. */
  @Property(tries = 400, seed = "1")
  void acceptsWhatJtsAcceptsAndMeasuresWhatItContains(@ForAll long seed) {
    Random random = new Random(seed);
    List<Point> vertices = new ArrayList<>();
    for (int left = 3 + random.nextInt(4); left > 0; left--) {
      vertices.add(new Point(random.nextInt(5), random.nextInt(5)));
    }
    vertices.add(vertices.get(0));
    Coordinate[] ring =
        vertices.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
    Figure figure;
    try {
      figure = Figure.of(Outline.polygon(vertices));
    } catch (BadShape refusal) {
      assertThat(new GeometryFactory().createPolygon(ring).isValid()).isFalse();
      return;
    }
    int inside = 0;
    for (int i = 0; i < 4000; i++) {
      inside += figure.contains(new Point(i / 1000.0, 4 * (i * 0.6180339887 % 1))) ? 1 : 0;
    }
    assertThat(inside / 250.0).isCloseTo(figure.area(), within(0.1));
  }

  private static void check(ThrowingCallable shape, String message) {
    assertThatThrownBy(shape).isInstanceOf(BadShape.class).hasMessageContaining(message);
  }
}

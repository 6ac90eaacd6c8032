package org.eigenloom.partition.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.problem.geometry.Shapes.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.problem.geometry.BadShape;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;
import org.junit.jupiter.api.Test;

class ConstrainedDelaunayTest {
  @Property(tries = 100, seed = "11")
  void fillsAPolygonAndKeepsItsEdges(@ForAll long seed) {
    Outline outline = Graphs.randomPolygon(seed);
    PlanarGraph graph = Graphs.of(outline);
    TriangleSet triangles = ConstrainedDelaunay.triangulate(graph);
    assertThat(triangles.list()).hasSize(graph.size() - 2);
    assertThat(Graphs.area(graph, triangles.list()))
        .isCloseTo(Math.abs(outline.signedArea()), within(1e-14));
    for (Segment segment : graph.segments()) {
      assertThat(triangles.leftOf(segment.from(), segment.to()) != null)
          .isEqualTo(segment.left().isInside());
      assertThat(triangles.leftOf(segment.to(), segment.from()) != null)
          .isEqualTo(segment.right().isInside());
    }
  }

  /** An edge is locally Delaunay if the two angles that face it add up to at most a half turn. */
  @Property(tries = 100, seed = "11")
  void everyFreeEdgeIsLocallyDelaunay(@ForAll long seed) {
    Random random = new Random(~seed);
    Point[] lone = new Point[20];
    Arrays.setAll(lone, i -> new Point(random.nextDouble(), random.nextDouble()));
    PlanarGraph graph = Graphs.of(Graphs.randomPolygon(seed), lone);
    TriangleSet triangles = ConstrainedDelaunay.triangulate(graph);
    for (Triangle triangle : triangles.list()) {
      for (int from : triangle.vertices) {
        int to = triangle.after(from);
        if (graph.segment(from, to) == null) {
          Triangle other = Objects.requireNonNull(triangles.leftOf(to, from));
          assertThat(
                  angle(graph, triangle, triangle.after(to))
                      + angle(graph, other, other.after(from)))
              .isLessThan(Math.PI + 1e-9);
        }
      }
    }
  }

  @Test
  void aLatticeOfCocircularPointsIsTriangulated() {
    Point[] lone = new Point[25];
    Arrays.setAll(lone, i -> new Point(1 + i % 5, 1 + Math.floorDiv(i, 5)).times(0.1));
    PlanarGraph graph = Graphs.of(polygon(0, 0, 0.6, 0, 0.6, 0.6, 0, 0.6), lone);
    List<Triangle> triangles = ConstrainedDelaunay.triangulate(graph).list();
    assertThat(triangles).hasSize(2 * 25 + 2);
    assertThat(Graphs.area(graph, triangles)).isCloseTo(0.36, within(1e-14));
  }

  @Test
  void materialsEndAtInterfacesAndHolesStayEmpty() {
    List<Point> points = new ArrayList<>();
    List<Segment> segments = new ArrayList<>();
    Graphs.add(
        polygon(0, 0, 9, 0, 9, 4, 0, 4), Graphs.INSIDE, SegmentSide.OUTSIDE, points, segments);
    Graphs.add(polygon(1, 1, 3, 1, 3, 2), SegmentSide.OUTSIDE, Graphs.INSIDE, points, segments);
    Graphs.add(
        polygon(4, 1, 8, 1, 8, 3),
        new SegmentSide(1, SegmentSide.OPEN),
        new SegmentSide(0, SegmentSide.OPEN),
        points,
        segments);
    PlanarGraph graph = PlanarGraph.of(points, segments);
    double[] areas = new double[2];
    for (Triangle triangle : ConstrainedDelaunay.triangulate(graph).list()) {
      areas[triangle.material] += Graphs.area(graph, triangle.vertices);
    }
    assertThat(areas).containsExactly(31, 4);
  }

  @Test
  void coincidentVerticesAreRefused() {
    PlanarGraph graph = Graphs.of(polygon(0, 0, 1, 0, 0, 1), new Point(1, 0));
    assertThatThrownBy(() -> ConstrainedDelaunay.triangulate(graph))
        .isInstanceOf(BadShape.class)
        .hasMessageContaining("near (1, 0)");
  }

  private static double angle(PlanarGraph graph, Triangle triangle, int vertex) {
    Point at = graph.point(vertex);
    return graph
        .point(triangle.after(vertex))
        .minus(at)
        .angleTo(graph.point(triangle.before(vertex)).minus(at));
  }
}

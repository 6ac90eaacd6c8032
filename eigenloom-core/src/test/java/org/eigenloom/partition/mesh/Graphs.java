package org.eigenloom.partition.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.geometry.Shapes;

/** Planar graphs and triangulations for the mesher's tests. */
final class Graphs {
  /** The inside of the boundary. */
  static final SegmentSide INSIDE = new SegmentSide(0, 0);

  private Graphs() {}

  static Outline randomPolygon(long seed) {
    Random random = new Random(seed);
    return Outline.polygon(Shapes.randomPolygon(random, 4 + random.nextInt(17)));
  }

  /** Returns the graph of an outline with lone vertices, which are numbered first. */
  static PlanarGraph of(Outline outline, Point... lone) {
    List<Point> points = new ArrayList<>(List.of(lone));
    List<Segment> segments = new ArrayList<>();
    boolean anticlockwise = outline.signedArea() > 0;
    add(
        outline,
        anticlockwise ? INSIDE : SegmentSide.OUTSIDE,
        anticlockwise ? SegmentSide.OUTSIDE : INSIDE,
        points,
        segments);
    return PlanarGraph.of(points, segments);
  }

  static void add(
      Outline outline,
      SegmentSide left,
      SegmentSide right,
      List<Point> points,
      List<Segment> segments) {
    int first = points.size();
    List<Curve> curves = outline.curves();
    for (int i = 0; i < curves.size(); i++) {
      points.add(curves.get(i).start());
      segments.add(
          Segment.of(first + i, first + (i + 1) % curves.size(), curves.get(i), left, right));
    }
  }

  static TileQuality quality(PlanarGraph graph, TriangleSet triangles) {
    return new TileQuality(graph, new SingularityClearance(graph, triangles));
  }

  /** Returns the signed area between the chords of a triangle or a tile. */
  static double area(PlanarGraph graph, int... vertices) {
    double area = 0;
    Point origin = graph.point(vertices[0]);
    for (int i = 2; i < vertices.length; i++) {
      area +=
          graph.point(vertices[i - 1]).minus(origin).cross(graph.point(vertices[i]).minus(origin))
              / 2;
    }
    return area;
  }

  /** Checks that the triangles are anticlockwise, and returns their total area. */
  static double area(PlanarGraph graph, List<Triangle> triangles) {
    double sum = 0;
    for (Triangle triangle : triangles) {
      double area = area(graph, triangle.vertices);
      assertThat(area).isPositive();
      sum += area;
    }
    return sum;
  }

  /** Checks that a chart's Jacobian is positive, and returns the area of its image. */
  static double area(BlendingChart chart) {
    Rule line = Gauss.legendre(16).on(0, 1);
    Rule rule = Rule.tensor(line, line);
    boolean triangle = chart.corners().length == 3;
    double[] jacobian = new double[4];
    double area = 0;
    for (int i = 0; i < rule.size(); i++) {
      double u = rule.points()[0][i];
      double v = rule.points()[1][i];
      double[] at = triangle ? new double[] {u * (1 - v), u * v} : new double[] {u, v};
      chart.map(at, new double[2], jacobian);
      double determinant = jacobian[0] * jacobian[3] - jacobian[1] * jacobian[2];
      assertThat(determinant).isPositive();
      area += rule.weights()[i] * determinant * (triangle ? u : 1);
    }
    return area;
  }
}

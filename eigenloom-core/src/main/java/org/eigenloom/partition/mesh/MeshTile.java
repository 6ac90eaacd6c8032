package org.eigenloom.partition.mesh;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Point;

/**
 * A triangle or quadrilateral of a mesh. A side follows the planar graph's segment between its
 * ends, if there is one, and is straight otherwise.
 *
 * @param vertices the planar graph's vertices, anticlockwise; a singular one or a cusp comes first
 * @param material the number of its material
 */
@SuppressWarnings("ArrayRecordComponent")
public record MeshTile(int[] vertices, int material) {

  /** Returns a vertex by its index, taken cyclically. */
  public int vertex(int place) {
    return vertices[place % vertices.length];
  }

  /** Returns whether any side is curved. */
  public boolean isCurved(PlanarGraph graph) {
    for (int i = 0; i < vertices.length; i++) {
      Segment segment = graph.segment(vertex(i), vertex(i + 1));
      if (segment != null && segment.isCurved()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the two sides at vertex 0 leave it in the same direction. */
  public boolean isCusp(PlanarGraph graph) {
    Point back = side(graph, vertices.length - 1).heading(1);
    return isCurved(graph) && side(graph, 0).heading(0).plus(back).norm() < 1e-6;
  }

  /** Returns the side that starts at a place. */
  public Curve side(PlanarGraph graph, int place) {
    Segment segment = graph.segment(vertex(place), vertex(place + 1));
    return segment != null && segment.isCurved()
        ? segment.curve()
        : new Line(graph.point(vertex(place)), graph.point(vertex(place + 1)));
  }

  /** Returns the map from the reference cell onto the tile's image under an affine map. */
  public BlendingChart blend(PlanarGraph graph, AffineMap map) {
    List<Point> points = new ArrayList<>();
    List<Curve> sides = new ArrayList<>();
    for (int i = 0; i < vertices.length; i++) {
      points.add(map.point(graph.point(vertex(i))));
      sides.add(side(graph, i).mapped(map));
    }
    return BlendingChart.of(points, sides);
  }
}

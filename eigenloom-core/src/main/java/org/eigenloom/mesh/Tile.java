package org.eigenloom.mesh;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.geometry.Affine;
import org.eigenloom.geometry.Curve;
import org.eigenloom.geometry.Line;
import org.eigenloom.geometry.Point;

/**
 * A triangle or quadrilateral of a mesh. A side follows the sketch's segment between its ends, if
 * there is one, and is straight otherwise.
 *
 * @param vertices the sketch's vertices, anticlockwise; a singular one or a cusp comes first
 * @param zone the part of the domain that it lies in
 */
@SuppressWarnings("ArrayRecordComponent")
public record Tile(int[] vertices, int zone) {

  /** Returns a vertex by its place, counting round and round. */
  public int vertex(int place) {
    return vertices[place % vertices.length];
  }

  /** Returns whether any side is curved. */
  public boolean isCurved(Sketch sketch) {
    for (int i = 0; i < vertices.length; i++) {
      Segment segment = sketch.segment(vertex(i), vertex(i + 1));
      if (segment != null && segment.isCurved()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the two sides at vertex 0 leave it in the same direction. */
  public boolean isCusp(Sketch sketch) {
    Point back = side(sketch, vertices.length - 1).heading(1);
    return isCurved(sketch) && side(sketch, 0).heading(0).plus(back).norm() < 1e-6;
  }

  /** Returns the side that starts at a place. */
  public Curve side(Sketch sketch, int place) {
    Segment segment = sketch.segment(vertex(place), vertex(place + 1));
    return segment != null && segment.isCurved()
        ? segment.curve()
        : new Line(sketch.point(vertex(place)), sketch.point(vertex(place + 1)));
  }

  /** Returns the map from the reference cell onto the tile's image under an affine map. */
  public Blend blend(Sketch sketch, Affine map) {
    List<Point> points = new ArrayList<>();
    List<Curve> sides = new ArrayList<>();
    for (int i = 0; i < vertices.length; i++) {
      points.add(map.point(sketch.point(vertex(i))));
      sides.add(side(sketch, i).mapped(map));
    }
    return Blend.of(points, sides);
  }
}

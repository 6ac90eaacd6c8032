package org.eigenloom.partition.mesh;

import java.util.Set;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Point;

/**
 * What a tile must satisfy for a smooth basis to converge fast on it. There is no smallest angle:
 * the basis lives on the reference cell, so long thin tiles are as good as any.
 */
final class TileQuality {

  /**
   * The largest angle of a triangle. A flatter one spoils the approximation of gradients: the
   * maximum angle condition (Babuska and Aziz, 1976).
   */
  private static final double FLATTEST = Math.toRadians(150);

  /** The least ratio of the smallest to the largest Jacobian of a tile's map. */
  private static final double JACOBIAN_RATIO = 0.2;

  /** Two segments that meet at a smaller angle than this form a cusp, in effect. */
  private static final double CUSP = Math.toRadians(10);

  /** Steps of the Jacobian's samples along a side: few, as no side bends past a quarter turn. */
  private static final int STEPS = 4;

  private final PlanarGraph graph;
  private final SingularityClearance clearance;

  TileQuality(PlanarGraph graph, SingularityClearance clearance) {
    this.graph = graph;
    this.clearance = clearance;
  }

  /** Returns a triangle as a tile, turned so that a singular vertex, or else a cusp, is first. */
  MeshTile tile(Triangle triangle) {
    MeshTile best = new MeshTile(triangle.vertices, triangle.material);
    for (int i = 0; i < 3; i++) {
      int[] turned = {triangle.vertex(i), triangle.vertex(i + 1), triangle.vertex(i + 2)};
      MeshTile tile = new MeshTile(turned, triangle.material);
      if (graph.isSingular(turned[0])) {
        return tile;
      }
      best = isPinched(tile) ? tile : best;
    }
    return best;
  }

  boolean isGood(Triangle triangle) {
    MeshTile tile = tile(triangle);
    return flatVertex(triangle) < 0
        && isClear(tile, triangle.singularities)
        && hasUniformJacobian(tile);
  }

  /** Returns the vertex with too large an angle, or with a negative one, or else -1. */
  int flatVertex(Triangle triangle) {
    for (int vertex : triangle.vertices) {
      double angle = angle(triangle.before(vertex), vertex, triangle.after(vertex));
      if (angle > FLATTEST || angle < 0) {
        return vertex;
      }
    }
    return -1;
  }

  /** Returns the inner angle between the chords at a vertex, from -pi to pi. */
  double angle(int before, int vertex, int after) {
    Point at = graph.point(vertex);
    return graph.point(after).minus(at).angleTo(graph.point(before).minus(at));
  }

  /** Returns whether only the first vertex is singular, and none other is too close. */
  boolean isClear(MeshTile tile, Set<Integer> singularities) {
    for (int i = 0; i < tile.vertices().length; i++) {
      if (i > 0 && graph.isSingular(tile.vertex(i))) {
        return false;
      }
      for (int singularity : singularities) {
        if (clearance.isTooClose(singularity, tile.vertex(i), tile.vertex(i + 1))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether the Jacobian varies little, but for its fall to zero at a cusp. */
  boolean hasUniformJacobian(MeshTile tile) {
    boolean triangle = tile.vertices().length == 3;
    if (triangle && !tile.isCurved(graph)) {
      return true;
    }
    boolean pinched = triangle && isPinched(tile);
    BlendingChart blend = tile.blend(graph, AffineMap.IDENTITY);
    double[] jacobian = new double[4];
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (int i = 0; i <= STEPS; i++) {
      for (int j = 0; j <= STEPS; j++) {
        double u = pinched && i == 0 ? 0.02 : (double) i / STEPS;
        double v = (double) j / STEPS;
        double[] at = triangle ? new double[] {u * (1 - v), u * v} : new double[] {u, v};
        blend.map(at, new double[2], jacobian);
        double volume = jacobian[0] * jacobian[3] - jacobian[1] * jacobian[2];
        smallest = Math.min(smallest, pinched ? volume / u : volume);
        largest = Math.max(largest, volume);
      }
    }
    return smallest > JACOBIAN_RATIO * largest;
  }

  /** Returns whether no map of a triangle can be regular at its first vertex. */
  boolean isPinched(MeshTile tile) {
    Segment first = graph.segment(tile.vertex(0), tile.vertex(1));
    Segment last = graph.segment(tile.vertex(0), tile.vertex(2));
    return first != null
        && last != null
        && (first.isCurved() || last.isCurved())
        && Math.abs(first.curve().heading(0).angleTo(last.curve().heading(0))) < CUSP;
  }
}

package org.eigenloom.partition.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Joins pairs of triangles without a singular vertex into quadrilaterals, the squarest first. */
final class TrianglePairing {

  /** No angle of a quadrilateral is further than this from a right angle. */
  private static final double LARGEST_SKEW = Math.toRadians(60);

  private record Pair(Triangle one, Triangle other, MeshTile tile, double skew) {}

  private TrianglePairing() {}

  static List<MeshTile> tiles(PlanarGraph graph, TriangleSet triangles, TileQuality quality) {
    List<Pair> pairs = new ArrayList<>();
    for (Triangle one : triangles.list()) {
      for (int from : one.vertices) {
        int to = one.after(from);
        Triangle other = triangles.leftOf(to, from);
        if (from < to && other != null && graph.segment(from, to) == null) {
          MeshTile tile =
              new MeshTile(new int[] {from, other.after(from), to, one.after(to)}, one.material);
          pairs.add(new Pair(one, other, tile, skew(tile, quality)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::skew));
    List<MeshTile> tiles = new ArrayList<>();
    Set<Triangle> unpaired = new LinkedHashSet<>(triangles.list());

    for (Pair pair : pairs) {
      if (pair.skew() <= LARGEST_SKEW
          && unpaired.contains(pair.one())
          && unpaired.contains(pair.other())
          && Arrays.stream(pair.tile().vertices()).noneMatch(graph::isSingular)
          && quality.hasUniformJacobian(pair.tile())) {
        unpaired.remove(pair.one());
        unpaired.remove(pair.other());
        tiles.add(pair.tile());
      }
    }
    for (Triangle triangle : unpaired) {
      tiles.add(quality.tile(triangle));
    }
    return tiles;
  }

  private static double skew(MeshTile tile, TileQuality quality) {
    double skew = 0;
    for (int i = 0; i < 4; i++) {
      double angle = quality.angle(tile.vertex(i), tile.vertex(i + 1), tile.vertex(i + 2));
      skew = Math.max(skew, Math.abs(angle - 0.5 * Math.PI));
    }
    return skew;
  }
}

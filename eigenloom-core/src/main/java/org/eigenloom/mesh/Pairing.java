package org.eigenloom.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Joins pairs of triangles without a singular vertex into quadrilaterals, the squarest first. */
final class Pairing {

  /** No angle of a quadrilateral is further than this from a right angle. */
  private static final double LARGEST_SKEW = Math.toRadians(60);

  private record Pair(Triangle one, Triangle other, Tile tile, double skew) {}

  private Pairing() {}

  static List<Tile> tiles(Sketch sketch, Triangles triangles, Quality quality) {
    List<Pair> pairs = new ArrayList<>();
    for (Triangle one : triangles.list()) {
      for (int from : one.vertices) {
        int to = one.after(from);
        Triangle other = triangles.leftOf(to, from);
        if (from < to && other != null && sketch.segment(from, to) == null) {
          Tile tile = new Tile(new int[] {from, other.after(from), to, one.after(to)}, one.zone);
          pairs.add(new Pair(one, other, tile, skew(tile, quality)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::skew));
    List<Tile> tiles = new ArrayList<>();
    Set<Triangle> used = new HashSet<>();
    for (Pair pair : pairs) {
      if (pair.skew() <= LARGEST_SKEW
          && !used.contains(pair.one())
          && !used.contains(pair.other())
          && Arrays.stream(pair.tile().vertices()).noneMatch(sketch::isSingular)
          && quality.isEven(pair.tile())) {
        used.add(pair.one());
        used.add(pair.other());
        tiles.add(pair.tile());
      }
    }
    for (Triangle triangle : triangles.list()) {
      if (!used.contains(triangle)) {
        tiles.add(quality.tile(triangle));
      }
    }
    return tiles;
  }

  private static double skew(Tile tile, Quality quality) {
    double skew = 0;
    for (int i = 0; i < 4; i++) {
      double angle = quality.angle(tile.vertex(i), tile.vertex(i + 1), tile.vertex(i + 2));
      skew = Math.max(skew, Math.abs(angle - 0.5 * Math.PI));
    }
    return skew;
  }
}

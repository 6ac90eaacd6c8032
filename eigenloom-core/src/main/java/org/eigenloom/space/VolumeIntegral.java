package org.eigenloom.space;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.ScalarOperator;

/** Integrates the forms over a patch in tiles of points, so that no whole table is stored. */
public final class VolumeIntegral {
  /** Enough points for fast products, and few enough that a tile's table stays near the cache. */
  private static final int TILE = 384;

  private VolumeIntegral() {}

  /** Adds to the forms' upper triangles, on so many threads at most. */
  public static void add(
      Forms forms,
      Placement placement,
      ScalarOperator coefficients,
      PatchFunctions functions,
      Rule rule,
      int threads) {
    // A ring or shell is evaluated fastest on whole circles or spheres, and many at once.
    int unit = placement.cell().isRound() ? PolarBasis.run(rule.points()) : 1;
    int units = rule.size() / unit;
    int size = unit == 1 ? TILE : 4 * TILE;
    int tiles = Math.min((rule.size() + size - 1) / size, Math.max(1, units - threads));
    int lanes = Math.min(threads, tiles);
    int count = (tiles + lanes - 1) / lanes * lanes;
    try (Arena arena = new Arena()) {
      List<Forms> sums =
          Parallel.map(
              lanes,
              lane -> {
                Forms sum =
                    lane == 0
                        ? forms
                        : Forms.zeros(
                            forms.mass().rows(),
                            forms.kinetic().isComplex(),
                            forms.mass().isComplex(),
                            arena);
                for (int tile = lane; tile < count; tile += lanes) {
                  Parallel.checkInterrupted();
                  Rule part =
                      rule.slice(
                          unit * (int) ((long) units * tile / count),
                          unit * (int) ((long) units * (tile + 1) / count));
                  Frame frame = placement.frame(part.points());
                  try (Arena scratch = new Arena()) {
                    coefficients
                        .at(frame.positions())
                        .addForms(sum, frame.weigh(part.weights()), functions.at(frame, scratch));
                  }
                }
                return sum;
              });
      for (int lane = 1; lane < lanes; lane++) {
        forms.add(sums.get(lane));
      }
    }
  }
}

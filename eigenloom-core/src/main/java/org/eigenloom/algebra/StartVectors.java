package org.eigenloom.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;

/** Random vectors from which an iteration can reach every state. */
final class StartVectors {
  private StartVectors() {}

  /** Each patch gets equal mass, or the largest patches would hide the states on the others. */
  static Dense of(BlockPencil pencil, int count, long seed, Arena arena) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] scales = new double[pencil.size()];
    for (int patch = 0, row = 0; patch < pencil.blocks(); row += pencil.size(patch++)) {
      double mass = pencil.mass(patch).real().get(0, 0);
      Arrays.fill(scales, row, row + pencil.size(patch), mass > 0 ? 1 / Math.sqrt(mass) : 0);
    }
    Dense vectors = Dense.zeros(pencil.size(), count, pencil.isComplex(), arena);
    for (int j = 0; j < count; j++) {
      vectors.real().write(j, column(scales, random));
    }
    return vectors;
  }

  private static double[] column(double[] scales, SplittableRandom random) {
    double[] column = new double[scales.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = scales[i] * (random.nextDouble() - 0.5);
    }
    return column;
  }
}

package org.eigenloom.algebra;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * An order in which to eliminate the blocks of a sparse matrix, by multiple minimum degree (Liu,
 * 1985). Blocks of one wave do not touch, so they can be eliminated at the same time.
 *
 * @param waves the blocks, wave after wave
 * @param later for each block, those that it touches when it is eliminated
 */
public record EliminationOrder(List<int[]> waves, int[][] later) {

  /** A wave takes blocks up to this multiple of the least degree: more fill, but fewer waves. */
  private static final double SLACK = 1.25;

  /** Orders blocks of the given sizes, of which the given pairs touch. */
  public static EliminationOrder of(int[] sizes, List<int[]> pairs) {
    int count = sizes.length;
    BitSet[] touching = new BitSet[count];
    for (int block = 0; block < count; block++) {
      touching[block] = new BitSet();
    }
    for (int[] pair : pairs) {
      if (pair[0] != pair[1]) {
        touching[pair[0]].set(pair[1]);
        touching[pair[1]].set(pair[0]);
      }
    }
    BitSet left = new BitSet();
    left.set(0, count);
    List<int[]> waves = new ArrayList<>();
    int[][] later = new int[count][];
    while (!left.isEmpty()) {
      int[] wave = nextWave(members(left), touching, sizes);
      for (int block : wave) {
        later[block] = members(touching[block]);
        left.clear(block);
        for (int other : later[block]) {
          touching[other].or(touching[block]);
          touching[other].clear(other);
          touching[other].clear(block);
        }
      }
      waves.add(wave);
    }
    return new EliminationOrder(waves, later);
  }

  private static int[] nextWave(int[] left, BitSet[] touching, int[] sizes) {
    long[] degrees = new long[sizes.length];
    long least = Long.MAX_VALUE;
    for (int block : left) {
      for (int other : members(touching[block])) {
        degrees[block] += sizes[other];
      }
      least = Math.min(least, degrees[block]);
    }
    BitSet wave = new BitSet();
    for (double limit : new double[] {least, SLACK * least}) {
      for (int block : left) {
        if (degrees[block] <= limit && !touching[block].intersects(wave)) {
          wave.set(block);
        }
      }
    }
    return members(wave);
  }

  /** Returns the number of entries in the factor. */
  public double entries(int[] sizes) {
    double entries = 0;
    for (int block = 0; block < sizes.length; block++) {
      entries += (double) sizes[block] * (sizes[block] + degree(block, sizes));
    }
    return entries;
  }

  /** Returns the number of arithmetic operations of a real factorisation. */
  public double operations(int[] sizes) {
    double operations = 0;
    for (int block = 0; block < sizes.length; block++) {
      double size = sizes[block];
      double degree = degree(block, sizes);
      operations += size * (size * size / 3 + size * degree + degree * degree);
    }
    return operations;
  }

  private double degree(int block, int[] sizes) {
    double degree = 0;
    for (int other : later[block]) {
      degree += sizes[other];
    }
    return degree;
  }

  private static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0; i < members.length; i++) {
      members[i] = set.nextSetBit(i == 0 ? 0 : members[i - 1] + 1);
    }
    return members;
  }
}

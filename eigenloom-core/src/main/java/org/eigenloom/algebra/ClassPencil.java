package org.eigenloom.algebra;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;

/**
 * The part of a discrete problem that holds one symmetry class. All parts of one problem give
 * vectors of the same length.
 *
 * @param copies for how many of the problem's eigenvalues each of the pencil's stands
 * @param rows where the pencil's functions lie in those vectors, or none if they are all of them
 * @param length that of the vectors
 */
public record ClassPencil(
    BlockPencil pencil, EliminationOrder order, int copies, int[] rows, int length) {
  /** Returns a class whose vectors are the pencil's own. */
  public static ClassPencil of(BlockPencil pencil, EliminationOrder order, int copies) {
    return new ClassPencil(pencil, order, copies, new int[0], pencil.size());
  }

  /** Returns the class that is made of some functions of each block of a pencil. */
  public static ClassPencil of(BlockPencil whole, int[][] functions, Arena arena) {
    BlockPencil pencil = whole.restricted(functions, arena);
    int[] rows = new int[pencil.size()];
    for (int block = 0, offset = 0, next = 0;
        block < functions.length;
        offset += whole.size(block++)) {
      for (int function : functions[block]) {
        rows[next++] = offset + function;
      }
    }
    return new ClassPencil(pencil, EliminationOrder.of(pencil), 1, rows, whole.size());
  }

  /** Writes one of the pencil's vectors into a column of zeros. */
  void expand(Dense vector, Dense column) {
    if (rows.length == 0) {
      column.copyFrom(vector);
    }
    for (int part = 0; part < vector.parts().size(); part++) {
      Matrix source = vector.parts().get(part);
      Matrix target = column.parts().get(part);
      for (int i = 0; i < rows.length; i++) {
        target.set(rows[i], 0, source.get(i, 0));
      }
    }
  }
}

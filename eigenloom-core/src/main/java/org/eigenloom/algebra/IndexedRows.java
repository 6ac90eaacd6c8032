package org.eigenloom.algebra;

import java.util.Arrays;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;

/**
 * Moves entries between a front and its parent, whose rows are its own unknowns and then those on
 * its boundary. The places of the child's rows among them ascend.
 */
final class IndexedRows {
  private IndexedRows() {}

  /** Adds a child's upper triangle to the parent's own rows and to its Schur complement. */
  static void addTriangle(Dense child, int[] places, Dense rows, Dense complement) {
    int own = rows.rows();
    double[] source = new double[places.length];
    double[] target = new double[rows.columns()];
    double[] rest = new double[complement.rows()];
    for (int part = 0; part < child.parts().size(); part++) {
      Matrix from = child.parts().get(part);
      Matrix top = rows.parts().get(part);
      Matrix bottom = complement.parts().get(part);
      int split = split(places, own);
      for (int j = 0; j < places.length; j++) {
        int column = places[j];
        from.read(0, j, source, j + 1);
        top.read(column, target);
        add(source, 0, Math.min(j + 1, split), places, 0, target);
        top.write(column, target);
        if (j >= split) {
          bottom.read(0, column - own, rest, column - own + 1);
          add(source, split, j + 1, places, own, rest);
          bottom.write(0, column - own, rest, column - own + 1);
        }
      }
    }
  }

  /** Adds a child's rows to the parent's. */
  static void scatter(Dense child, int[] places, Dense own, Dense boundary) {
    int split = split(places, own.rows());
    double[] source = new double[places.length];
    double[] target = new double[Math.max(own.rows(), boundary.rows())];
    for (int part = 0; part < child.parts().size(); part++) {
      Matrix from = child.parts().get(part);
      Matrix top = own.parts().get(part);
      Matrix bottom = boundary.parts().get(part);
      for (int j = 0; j < from.columns(); j++) {
        from.read(j, source);
        top.read(j, target);
        add(source, 0, split, places, 0, target);
        top.write(j, target);
        bottom.read(j, target);
        add(source, split, places.length, places, top.rows(), target);
        bottom.write(j, target);
      }
    }
  }

  /** Sets a child's rows from the parent's. */
  static void gather(Dense own, Dense boundary, int[] places, Dense child) {
    int split = split(places, own.rows());
    double[] source = new double[Math.max(own.rows(), boundary.rows())];
    double[] target = new double[places.length];
    for (int part = 0; part < child.parts().size(); part++) {
      Matrix top = own.parts().get(part);
      Matrix bottom = boundary.parts().get(part);
      Matrix to = child.parts().get(part);
      for (int j = 0; j < to.columns(); j++) {
        top.read(j, source);
        pick(source, 0, split, places, 0, target);
        bottom.read(j, source);
        pick(source, split, places.length, places, top.rows(), target);
        to.write(j, target);
      }
    }
  }

  /** Returns how many of the places lie among the parent's own unknowns. */
  private static int split(int[] places, int own) {
    int found = Arrays.binarySearch(places, own);
    return found < 0 ? -found - 1 : found;
  }

  private static void add(
      double[] source, int from, int to, int[] places, int offset, double[] target) {
    for (int i = from; i < to; i++) {
      target[places[i] - offset] += source[i];
    }
  }

  private static void pick(
      double[] source, int from, int to, int[] places, int offset, double[] target) {
    for (int i = from; i < to; i++) {
      target[i] = source[places[i] - offset];
    }
  }
}

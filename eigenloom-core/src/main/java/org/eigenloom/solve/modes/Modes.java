package org.eigenloom.solve.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.problem.model.Model;

/** Orthonormal eigenfunctions that can be evaluated anywhere, from any thread. */
public sealed interface Modes permits NetworkModes, PatchModes, ProductModes {
  /** So many modes at a time cost little more than the network's features, and little memory. */
  int CHUNK = 32;

  /**
   * Values and derivatives as {@code [order][mode][point]}, where order 0 is the value and order 1
   * + i the derivative along axis i. With m components, each order takes m such entries. All are
   * zero outside the domain.
   *
   * @param real the real parts
   * @param imaginary the imaginary parts; an empty array for a real problem
   * @param inside whether each point lies in the part of the domain that the basis covers
   */
  record Values(double[][][] real, double[][][] imaginary, boolean[] inside) {
    /** Returns the values of the first component, with a column for each mode. */
    Dense columns(Arena arena) {
      Dense table = Dense.blank(inside.length, real[0].length, imaginary.length > 0, arena);
      for (int part = 0; part < table.parts().size(); part++) {
        for (int mode = 0; mode < table.columns(); mode++) {
          table.parts().get(part).write(mode, (part == 0 ? real : imaginary)[0][mode]);
        }
      }
      return table;
    }
  }

  /** The modes at quadrature points {@code [axis][point]} with their weights and density. */
  record Tile(double[][] points, double[] weights, double[] density, Values values) {}

  /** Returns the number of eigenfunctions. */
  int count();

  /** Returns the modes with these indices, so that the others cost neither time nor memory. */
  Modes select(int... indices);

  /** Splits a list of indices into runs that can be selected at once. */
  static List<int[]> chunks(int[] indices) {
    List<int[]> chunks = new ArrayList<>();
    for (int start = 0; start < indices.length; start += CHUNK) {
      chunks.add(Arrays.copyOfRange(indices, start, Math.min(indices.length, start + CHUNK)));
    }
    return chunks;
  }

  /** Evaluates all modes at points given as {@code points[axis][index]}. */
  Values evaluate(double[][] points);

  /** Returns the values alone, with a column for each mode. */
  default Dense values(double[][] points, Arena arena) {
    return evaluate(points).columns(arena);
  }

  /** Hands over, in a fixed order, the tiles of a rule that is finer than the solve's. */
  void integrate(Model model, Consumer<Tile> consumer);
}

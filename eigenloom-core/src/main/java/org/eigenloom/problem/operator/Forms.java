package org.eigenloom.problem.operator;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;

/**
 * The three Hermitian forms of an equation on some functions, summed tile by tile into their upper
 * triangles. The stiffness is kinetic + potential, and the kinetic form is positive semidefinite.
 */
public record Forms(Dense kinetic, Dense potential, Dense mass) {

  /**
   * Starts a sum. The mass is complex only if the functions are; the stiffness also if the operator
   * is.
   */
  public static Forms zeros(int size, boolean complexStiffness, boolean complexMass, Arena arena) {
    return new Forms(
        Dense.zeros(size, size, complexStiffness, arena),
        Dense.zeros(size, size, complexStiffness, arena),
        Dense.zeros(size, size, complexMass, arena));
  }

  /** Adds other forms. */
  public void add(Forms other) {
    kinetic.add(1, other.kinetic);
    potential.add(1, other.potential);
    mass.add(1, other.mass);
  }

  /** Completes the matrices from their upper triangles. */
  public void mirror() {
    kinetic.mirror();
    potential.mirror();
    mass.mirror();
  }

  /** Returns kinetic + potential as a new matrix. */
  public Dense stiffness(Arena arena) {
    Dense stiffness = kinetic.copy(arena);
    stiffness.add(1, potential);
    return stiffness;
  }

  /** Adds values' diag(weights) values to the upper triangle, for weights of either sign. */
  public static void addWeighted(Dense form, double[] weights, Dense values) {
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] roots = new double[weights.length];
      boolean any = false;
      for (int i = 0; i < roots.length; i++) {
        roots[i] = Math.sqrt(Math.max(0, sign * weights[i]));
        any |= roots[i] > 0;
      }
      if (any) {
        try (Arena arena = new Arena()) {
          form.addGram(sign, values.scaledRows(roots, arena));
        }
      }
    }
  }
}

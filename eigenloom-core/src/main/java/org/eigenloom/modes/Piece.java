package org.eigenloom.modes;

import org.eigenloom.basis.Space;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Dense;
import org.eigenloom.linalg.Matrix;
import org.eigenloom.patch.Frame;
import org.eigenloom.patch.Patch;

/**
 * The eigenfunctions on one patch.
 *
 * @param patch the patch, detached from its neighbours; it gives the quadrature and the material
 * @param space its functions
 * @param real the real parts of their coefficients, mode after mode
 * @param imaginary the imaginary parts, or none
 */
public record Piece(Patch patch, Space space, double[] real, double[] imaginary) {

  /** Copies a patch's coefficients, one column a mode. */
  public static Piece of(Patch patch, Space space, Dense coefficients) {
    Matrix imaginary = coefficients.imaginary();
    return new Piece(
        patch.detached(),
        space,
        coefficients.real().toArray(),
        imaginary == null ? new double[0] : imaginary.toArray());
  }

  /** Returns the number of modes. */
  public int count() {
    return real.length / space.size();
  }

  /** Returns the coefficients, one column a mode. */
  public Dense coefficients(Arena arena) {
    return new Dense(
        arena.of(space.size(), count(), real),
        imaginary.length == 0 ? null : arena.of(space.size(), count(), imaginary));
  }

  /** Returns the modes' values above their gradients. */
  public Dense table(Frame frame, Arena arena) {
    return space.combine(frame, coefficients(arena), null, arena);
  }
}

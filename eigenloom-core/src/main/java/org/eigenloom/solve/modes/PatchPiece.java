package org.eigenloom.solve.modes;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.space.PatchBasis;

/**
 * The eigenfunctions on one patch.
 *
 * @param patch the patch, detached from its neighbours; it gives the quadrature and the material
 * @param basis its functions
 * @param real the real parts of their coefficients, mode after mode
 * @param imaginary the imaginary parts, or none
 */
public record PatchPiece(Patch patch, PatchBasis basis, double[] real, double[] imaginary) {

  /** Copies a patch's coefficients, one column a mode. */
  public static PatchPiece of(Patch patch, PatchBasis space, Dense coefficients) {
    Matrix imaginary = coefficients.imaginary();
    return new PatchPiece(
        patch.detached(),
        space,
        coefficients.real().toArray(),
        imaginary == null ? new double[0] : imaginary.toArray());
  }

  /** Returns the number of modes. */
  public int count() {
    return real.length / basis.size();
  }

  /** Returns the coefficients, one column a mode. */
  public Dense coefficients(Arena arena) {
    return new Dense(
        arena.of(basis.size(), count(), real),
        imaginary.length == 0 ? null : arena.of(basis.size(), count(), imaginary));
  }

  /** Returns the modes' values above their gradients. */
  public Dense table(Frame frame, Arena arena) {
    return basis.combine(frame, coefficients(arena), null, arena);
  }
}

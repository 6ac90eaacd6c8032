package org.eigenloom.solve.modes;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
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
  public static PatchPiece of(Patch patch, PatchBasis basis, Dense coefficients) {
    Matrix imaginary = coefficients.imaginary();
    double[] second = imaginary == null ? new double[0] : imaginary.toArray();
    return new PatchPiece(patch.detached(), basis, coefficients.real().toArray(), second);
  }

  /** Copies the coefficients on every patch of a discretisation. */
  public static List<PatchPiece> all(Discretisation system, Dense vectors) {
    List<PatchPiece> pieces = new ArrayList<>();
    for (Element element : system.elements()) {
      pieces.add(
          of(element.patch(), element.basis(), system.pencil().rows(vectors, pieces.size())));
    }
    return pieces;
  }

  /** Returns the real modes on all images of a patch of a symmetry's fundamental domain. */
  public List<PatchPiece> images(Symmetry symmetry, List<ModeClass> classes) {
    if (symmetry.order() == 1) {
      return List.of(this);
    }
    List<PatchPiece> images = new ArrayList<>();
    int rows = basis.size();
    for (int element = 0; element < symmetry.order(); element++) {
      double[] coefficients = new double[real.length];
      for (int mode = 0; mode < classes.size(); mode++) {
        double[] parts =
            classes.get(mode).parts(symmetry.phase(classes.get(mode).symmetry(), element));
        parts = Vectors.scaled(1 / Math.sqrt(symmetry.order()), parts);
        for (int k = mode * rows; k < (mode + 1) * rows; k++) {
          coefficients[k] = parts[0] * real[k] + (parts[1] == 0 ? 0 : parts[1] * imaginary[k]);
        }
      }
      Patch image = element == 0 ? patch : patch.image(symmetry.element(element));
      images.add(new PatchPiece(image, basis.on(image), coefficients, new double[0]));
    }
    return images;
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
    Dense table = basis.combine(frame, coefficients(arena), null, arena);
    return basis.gauge().restore(basis.placement(), frame, table, arena);
  }

  /** Returns the modes' values alone, at some reference points. */
  public Dense values(double[][] reference, Arena arena) {
    Dense values = basis.values(reference, coefficients(arena), arena);
    return basis.gauge().isStated()
        ? values
        : basis
            .gauge()
            .restore(basis.placement(), basis.placement().frame(reference), values, arena);
  }
}

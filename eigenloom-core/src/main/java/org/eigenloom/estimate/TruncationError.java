package org.eigenloom.estimate;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.assembly.BoundaryTerms;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.Element;
import org.eigenloom.assembly.FaceTrace;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Rules;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.space.PatchBasis;
import org.eigenloom.space.PatchFunctions;

/**
 * Some functions at one artificial wall, from which the wall's effect on any combination of them
 * follows as in {@link QuadratureCheck}, for any coefficients.
 *
 * @param material the region in which the wall lies
 * @param points where it is sampled
 * @param slopes the normal derivative times the root of the point's area, one column a function
 */
public record TruncationError(int material, double[][] points, Dense slopes) {
  /** Samples combinations of the basis at all artificial walls. */
  public static List<TruncationError> of(Discretisation system, Dense vectors, Arena arena) {
    List<TruncationError> cuts = new ArrayList<>();
    for (int index = 0; index < system.elements().size(); index++) {
      Element element = system.elements().get(index);
      Patch patch = element.patch();
      Dense own = system.pencil().rows(vectors, index);
      PatchFunctions functions =
          (frame, scratch) -> element.basis().combine(frame, own, null, scratch);
      for (int side = 0; side < patch.sides().size(); side++) {
        if (patch.sides().get(side) instanceof Side.Truncation) {
          FaceTrace trace =
              BoundaryTerms.trace(
                  patch, element.coefficients(), functions, side, Rules.SOLVE, arena);
          double[] scales = new double[trace.area().length];
          for (int i = 0; i < scales.length; i++) {
            double divisor = trace.penaltyWeight()[i] * trace.thickness()[i];
            scales[i] = divisor > 0 ? Math.sqrt(trace.area()[i]) / divisor : 0;
          }
          cuts.add(
              new TruncationError(
                  patch.material(), trace.inside(), trace.flux().scaledRows(scales, arena)));
        }
      }
    }
    return cuts;
  }

  /** Adds how much this wall raises the eigenvalues of the combinations with the given weights. */
  public void addEffect(
      Model model, Dense weights, double[] values, Exterior exterior, double[] effect) {
    ScalarCoefficients sampled = model.material(material).comparison().at(points);
    try (Arena arena = new Arena()) {
      Dense modes = Dense.product(slopes, Op.N, weights, Op.N, arena);
      Matrix parts = PatchBasis.sideBySide(modes, arena);
      for (int column = 0; column < parts.columns(); column++) {
        int mode = column % modes.columns();
        double[] slope = parts.column(column);
        for (int i = 0; i < slope.length; i++) {
          // The trace bounds the diffusion across the wall.
          double diffusion = 0;
          for (int k = 0; k < sampled.diffusion().length; k += points.length + 1) {
            diffusion += sampled.diffusion()[k][i];
          }
          double barrier = sampled.potential()[i] - values[mode] * sampled.density()[i];
          double length =
              barrier > 0 && exterior.hasLimit()
                  ? Math.min(exterior.size(), Math.sqrt(diffusion / barrier) / 2)
                  : exterior.size();
          effect[mode] += diffusion * slope[i] * slope[i] * length;
        }
      }
    }
  }
}

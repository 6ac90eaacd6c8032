package org.eigenloom.galerkin;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.basis.Space;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Blas.Op;
import org.eigenloom.linalg.Dense;
import org.eigenloom.linalg.Matrix;
import org.eigenloom.model.Model;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Rules;
import org.eigenloom.patch.Side;

/**
 * Some functions at one artificial wall, from which the wall's effect on any combination of them
 * follows as in {@link Audit}, for any coefficients.
 *
 * @param material the region in which the wall lies
 * @param points where it is sampled
 * @param slopes the normal derivative times the root of the point's area, one column a function
 */
public record Cut(int material, double[][] points, Dense slopes) {
  /** Samples combinations of the basis at all artificial walls. */
  public static List<Cut> of(Discretisation system, Dense vectors, Arena arena) {
    List<Cut> cuts = new ArrayList<>();
    for (int index = 0; index < system.elements().size(); index++) {
      Element element = system.elements().get(index);
      Patch patch = element.patch();
      Dense own = system.pencil().rows(vectors, index);
      Functions functions = (frame, scratch) -> element.space().combine(frame, own, null, scratch);
      for (int side = 0; side < patch.sides().size(); side++) {
        if (patch.sides().get(side) instanceof Side.Cut) {
          Trace trace =
              Walls.trace(patch, element.coefficients(), functions, side, Rules.SOLVE, arena);
          double[] scales = new double[trace.area().length];
          for (int i = 0; i < scales.length; i++) {
            double divisor = trace.conductance()[i] * trace.thickness()[i];
            scales[i] = divisor > 0 ? Math.sqrt(trace.area()[i]) / divisor : 0;
          }
          cuts.add(
              new Cut(patch.material(), trace.inside(), trace.flux().scaledRows(scales, arena)));
        }
      }
    }
    return cuts;
  }

  /** Adds how much this wall raises the eigenvalues of the combinations with the given weights. */
  public void addEffect(Model model, Dense weights, double[] values, Reach reach, double[] effect) {
    Medium medium = Medium.at(model.material(material), points);
    try (Arena arena = new Arena()) {
      Dense modes = Dense.product(slopes, Op.N, weights, Op.N, arena);
      Matrix parts = Space.sideBySide(modes, arena);
      for (int column = 0; column < parts.columns(); column++) {
        int mode = column % modes.columns();
        double[] slope = parts.column(column);
        for (int i = 0; i < slope.length; i++) {
          // The trace bounds the diffusion across the wall.
          double diffusion = 0;
          for (int k = 0; k < medium.diffusion().length; k += points.length + 1) {
            diffusion += medium.diffusion()[k][i];
          }
          double barrier = medium.potential()[i] - values[mode] * medium.density()[i];
          double length =
              barrier > 0 && reach.settled()
                  ? Math.min(reach.size(), Math.sqrt(diffusion / barrier) / 2)
                  : reach.size();
          effect[mode] += diffusion * slope[i] * slope[i] * length;
        }
      }
    }
  }
}

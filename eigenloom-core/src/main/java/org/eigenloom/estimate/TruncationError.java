package org.eigenloom.estimate;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.assembly.Element;
import org.eigenloom.assembly.FaceTrace;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.PatchFunctions;

/**
 * Some functions at one truncation boundary, from which its effect on any combination of them
 * follows, for any coefficients. By Hadamard's formula, moving a wall out lowers an eigenvalue at
 * the rate a (du/dn)^2. That rate dies away over half the mode's decay length, or at worst over the
 * size of the domain.
 *
 * @param material the region in which the boundary lies
 * @param points where it is sampled
 * @param normals its normals there
 * @param slopes the normal derivative times the root of the point's area, one column a function
 */
public record TruncationError(int material, double[][] points, double[][] normals, Dense slopes) {
  /** Samples combinations of an element's basis at each of its truncation boundaries. */
  public static List<TruncationError> of(Element element, Dense coefficients, Arena arena) {
    List<TruncationError> boundaries = new ArrayList<>();
    List<Side> sides = element.patch().sides();
    PatchFunctions functions =
        (frame, scratch) -> element.basis().combine(frame, coefficients, null, scratch);
    for (int side = 0; side < sides.size(); side++) {
      if (sides.get(side) instanceof Side.Truncation) {
        FaceTrace trace = element.boundary(functions, Fineness.CHECK).trace(side, arena);
        double[] scales = element.operator().onFace(trace.inside()).symbol(trace.normals());
        for (int i = 0; i < scales.length; i++) {
          scales[i] =
              scales[i] * trace.area()[i] > 0 ? 1 / (scales[i] * Math.sqrt(trace.area()[i])) : 0;
        }
        scales = Vectors.repeated(scales, element.operator().components());
        Dense slopes = trace.flux().scaledRows(scales, arena);
        boundaries.add(
            new TruncationError(
                element.patch().material(), trace.inside(), trace.normals(), slopes));
      }
    }
    return boundaries;
  }

  /** Returns this boundary with the combinations of its functions that have the given weights. */
  public TruncationError combine(Dense weights, Arena arena) {
    return new TruncationError(material, points, normals, slopes.times(weights, arena));
  }

  /** Adds how much this boundary raises the eigenvalue of each function, as a mode of a problem. */
  void addTo(double[] rises, Operator operator, double[] values, Exterior exterior) {
    double[] diffusion = operator.onFace(points).symbol(normals);
    ScalarCoefficients comparison = operator.comparison().sample(points);
    for (int row = 0; row < slopes.rows(); row++) {
      int i = row % diffusion.length;
      double[] squares = slopes.rowBlock(row, 1).dots(slopes.rowBlock(row, 1));
      double hardy = exterior.hardy(Vectors.point(normals, i));
      for (int mode = 0; mode < rises.length && diffusion[i] > 0; mode++) {
        double barrier = comparison.barrier(i, values[mode]);
        double decay = exterior.hasLimit() ? Math.max(0, barrier / diffusion[i] + hardy) : 0;
        double length = Math.min(exterior.size(), 0.5 / Math.sqrt(decay));
        rises[mode] += diffusion[i] * squares[mode] * length;
      }
    }
  }
}

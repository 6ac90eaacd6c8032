package org.eigenloom.estimate;

import java.util.Arrays;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Coefficients;
import org.eigenloom.space.OrthonormalBasis;
import org.eigenloom.space.PatchSpace;

/**
 * The error that varying coefficients cause beyond the reach of a patch's larger subspace.
 * Comparing two subspaces misses it when a coefficient couples a mode to much higher orders only,
 * as cos(12 theta) does. It is measured by the part of coefficient x mode that the basis cannot
 * hold. The modes are taken without their envelope, in the mean that the basis is orthonormal in.
 */
final class DataOscillation {
  /** A coefficient is rough if this share of its variance lies outside the basis. */
  private static final double ROUGH = 1e-5;

  /** Variation below this share of a coefficient is rounding. */
  private static final double FLAT = 1e-9;

  private final double[] errors;
  private boolean rough;

  /** Some modes at a rule's points: one column of values for each of their real scalar parts. */
  private record SampledModes(
      OrthonormalBasis basis,
      Frame frame,
      Coefficients coefficients,
      Matrix modes,
      double[] mean) {}

  private DataOscillation(int count) {
    errors = new double[count];
  }

  static DataOscillation of(
      Element element, Rule rule, Dense coefficients, double[] values, double[] kinetic) {
    DataOscillation result = new DataOscillation(values.length);
    Patch patch = element.patch();
    // At a singular point the coefficients' effects cancel, and grading takes care of the rest.
    if (isSingular(patch)
        || ExpressionTrees.areConstant(element.operator().formulas())
        || !(element.basis().cellBasis() instanceof OrthonormalBasis basis)) {
      return result;
    }
    try (Arena arena = new Arena()) {
      Frame frame = patch.placement().frame(rule.points());
      Matrix modes =
          basis.combine(
              rule.points(), element.basis().scalarParts(coefficients, arena), false, null, arena);
      Coefficients sampled = element.operator().at(frame.positions());
      SampledModes samples =
          new SampledModes(basis, frame, sampled, modes, patch.cell().mean(rule));
      // A part that is level at two eigenvalues is level at all.
      double[][] lower = sampled.lowerOrderPart(0);
      double[][] raised = sampled.lowerOrderPart(values[values.length - 1]);
      for (int entry = 0; entry < lower.length; entry++) {
        if (varies(lower[entry]) || varies(raised[entry])) {
          result.addLowerOrder(element, samples, frame.weigh(rule.weights()), entry, values, arena);
        }
      }
      for (double[] entry : samples.coefficients.principalPart()) {
        if (varies(entry)) {
          result.addPrincipal(samples, entry, kinetic, arena);
        }
      }
    }
    return result;
  }

  /** Returns the estimate for one mode. */
  double error(int mode) {
    return errors[mode];
  }

  /**
   * Returns whether a coefficient itself is far from the basis, as at a jump that was not found.
   */
  boolean isRough() {
    return rough;
  }

  static boolean isSingular(Patch patch) {
    return (patch.dimension() == 1 && patch.isGraded(Patch.SINGULAR_DEPTH))
        || patch.corner() != null
        || patch.has(Side.Singular.class);
  }

  static boolean varies(double[] entry) {
    return !Arrays.equals(entry, 1, entry.length, entry, 0, entry.length - 1);
  }

  /** A residual r beyond the basis costs r^2 over the stiffness of the functions that it needs. */
  private void addLowerOrder(
      Element element,
      SampledModes samples,
      double[] weights,
      int entry,
      double[] values,
      Arena arena) {
    double[] mean = samples.mean;
    int parts = samples.modes.columns();
    double volume = Vectors.sum(weights);
    // The last column is the coefficient itself.
    Matrix fields = arena.blank(mean.length, parts + 1);
    double[] spreads = new double[parts + 1];
    for (int j = 0; j <= parts; j++) {
      double[] column = j < parts ? samples.modes.column(j) : Vectors.filled(mean.length, 1);
      double value = values[Math.min(j, parts - 1) % values.length];
      double[] field = samples.coefficients.lowerOrderPart(value)[entry];
      spreads[j] = multiplyByVariation(column, field, weights, volume, mean);
      fields.write(j, column);
    }
    samples.basis.deflate(samples.frame.reference(), mean, fields);
    boolean jagged =
        squares(fields.column(parts), mean) > ROUGH * spreads[parts] * spreads[parts]
            && spreads[parts] > 0;
    rough |= jagged;
    double[] stiffness = stiffness(element.space(), samples.frame, samples.coefficients);
    double[] envelope = element.basis().envelope(samples.frame.reference())[0];
    double[] cost = new double[mean.length];
    for (int j = 0; j < parts; j++) {
      for (int i = 0; i < cost.length; i++) {
        // Across a jump the quadrature errs at first order, which the spread as divisor gives.
        double divisor =
            jagged && spreads[j] > 0 ? Math.min(stiffness[i], spreads[j]) : stiffness[i];
        cost[i] = volume * mean[i] * envelope[i] * envelope[i] / divisor;
      }
      errors[j % errors.length] += squares(fields.column(j), cost);
    }
  }

  /**
   * Multiplies by a field less its average, and returns the spread of that. The Jacobian, as a
   * further factor, makes a Coulomb term smooth.
   */
  private static double multiplyByVariation(
      double[] column, double[] field, double[] weights, double volume, double[] mean) {
    double average = 0;
    for (int i = 0; i < column.length; i++) {
      average += weights[i] / volume * field[i];
    }
    double variance = 0;
    for (int i = 0; i < column.length; i++) {
      double variation = weights[i] / volume / mean[i] * (field[i] - average);
      variance += mean[i] * variation * variation;
      column[i] *= variation;
    }
    return Math.sqrt(variance) > FLAT * Math.abs(average) ? Math.sqrt(variance) : 0;
  }

  /** Returns the least ratio of kinetic energy to square that a function beyond the basis has. */
  static double[] stiffness(PatchSpace space, Frame frame, Coefficients sampled) {
    double[] least = Vectors.filled(frame.size(), Double.POSITIVE_INFINITY);
    for (int axis = 0; axis < frame.dimension(); axis++) {
      double[] slope = new double[frame.dimension()];
      slope[axis] = space.cutoff(axis);
      double[] along = sampled.symbol(frame.gradient(slope));
      for (int i = 0; i < least.length; i++) {
        least[i] = Math.min(least[i], along[i]);
      }
    }
    return least;
  }

  /** The share of diffusion x mode beyond the basis, squared, is lost from the kinetic energy. */
  private void addPrincipal(SampledModes samples, double[] entry, double[] kinetic, Arena arena) {
    double[][] entries = samples.coefficients.principalPart();
    double[] size = entries[0].clone();
    for (int i = 0; i < size.length; i++) {
      size[i] = Math.max(size[i], entries[entries.length - 1][i]);
    }
    int parts = samples.modes.columns();
    Matrix fields = arena.blank(size.length, parts + 1);
    Blas.scaleRows(entry, samples.modes, fields.columnBlock(0, parts));
    fields.write(parts, entry);
    samples.basis.deflate(samples.frame.reference(), samples.mean, fields);
    double scale = squares(size, samples.mean);
    rough |= squares(fields.column(parts), samples.mean) > ROUGH * scale;
    double[] lost = new double[errors.length];
    double[] whole = new double[errors.length];
    for (int j = 0; j < parts; j++) {
      lost[j % errors.length] += squares(fields.column(j), samples.mean);
      whole[j % errors.length] += scale * squares(samples.modes.column(j), samples.mean);
    }
    for (int j = 0; j < errors.length; j++) {
      errors[j] += whole[j] > 0 ? kinetic[j] * lost[j] / whole[j] : 0;
    }
  }

  private static double squares(double[] values, double[] weights) {
    return Vectors.dot(Vectors.product(weights, values), values);
  }
}

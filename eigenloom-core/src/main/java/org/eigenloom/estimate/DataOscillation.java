package org.eigenloom.estimate;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.space.CellBasis;
import org.eigenloom.space.OrthonormalBasis;
import org.eigenloom.space.PatchBasis;

/**
 * The error that varying coefficients cause beyond the reach of a patch's larger subspace.
 * Comparing two subspaces misses it when a coefficient couples a mode to much higher orders only,
 * as cos(12 theta) does. It is measured by the part of coefficient x mode that the basis cannot
 * hold.
 *
 * @param errors the estimate for each mode
 * @param rough whether a coefficient itself is far from the basis, as at a jump that was not found
 */
public record DataOscillation(double[] errors, boolean rough) {

  /** A coefficient is rough if this share of its variance lies outside the basis. */
  private static final double ROUGH = 1e-5;

  /** Variation below this share of a coefficient is rounding. */
  private static final double FLAT = 1e-9;

  static DataOscillation of(
      Element element, Rule rule, Dense coefficients, double[] values, double[] kinetic) {
    ScalarOperator material = element.coefficients();
    List<Expression> lower = new ArrayList<>(material.vectorPotential());
    lower.add(material.potential());
    lower.add(material.density());
    if (isSingular(element.patch()) || (isConstant(lower) && isConstant(material.diffusion()))) {
      return new DataOscillation(new double[values.length], false);
    }
    try (Arena arena = new Arena()) {
      Residuals gauge = new Residuals(element, rule, coefficients, arena);
      if (!isConstant(lower)) {
        gauge.addPotential(values, arena);
      }
      for (int entry = 0; entry < material.diffusion().size(); entry++) {
        if (!isConstant(material.diffusion().subList(entry, entry + 1))) {
          gauge.addDiffusion(gauge.sampled.diffusion()[entry], kinetic, arena);
        }
      }
      return new DataOscillation(gauge.errors, gauge.rough);
    }
  }

  /** At a singular point the coefficients' effects cancel, and grading takes care of the rest. */
  private static boolean isSingular(Patch patch) {
    boolean graded =
        patch.cell() == Cell.INTERVAL && Math.abs(patch.gradingDepth()[0]) >= Patch.SINGULAR_DEPTH;
    return graded
        || patch.isMolecular()
        || patch.corner() != null
        || patch.has(Side.Singular.class);
  }

  private static boolean isConstant(List<Expression> formulas) {
    for (Expression formula : formulas) {
      if (!(formula instanceof Expression.Constant)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The modes of one patch without their envelope, in the mean that the basis is orthonormal in.
   */
  private static final class Residuals {
    private final Patch patch;
    private final OrthonormalBasis basis;
    private final Frame frame;
    private final ScalarCoefficients sampled;
    private final Matrix modes;
    private final double[] mean;
    private final double[] weights;
    private final double[] envelope;
    private final double[] errors;
    private boolean rough;

    Residuals(Element element, Rule rule, Dense coefficients, Arena arena) {
      patch = element.patch();
      basis = (OrthonormalBasis) element.basis().cellBasis();
      frame = patch.placement().frame(rule.points());
      sampled = element.coefficients().at(frame.positions());
      modes =
          basis.combine(
              rule.points(), PatchBasis.sideBySide(coefficients, arena), false, null, arena);
      mean = CellBasis.mean(patch.cell(), rule);
      weights = frame.weigh(rule.weights());
      envelope = element.basis().envelope(rule.points())[0];
      errors = new double[coefficients.columns()];
    }

    /**
     * A residual r beyond the basis costs r^2 over the stiffness of the functions that it needs.
     */
    void addPotential(double[] values, Arena arena) {
      double[] potential = sampled.potential().clone();
      double[] magnetic =
          sampled.vectorPotential().length == 0
              ? new double[mean.length]
              : sampled.symbol(sampled.vectorPotential());
      for (int i = 0; i < potential.length; i++) {
        potential[i] += magnetic[i];
      }
      double volume = 0;
      for (double weight : weights) {
        volume += weight;
      }
      // The Jacobian, as a factor, makes a Coulomb term smooth.
      Matrix fields = arena.blank(mean.length, modes.columns() + 1);
      double[] spreads = new double[fields.columns()];
      for (int j = 0; j < spreads.length; j++) {
        double[] column = j < modes.columns() ? modes.column(j) : ones();
        double value = values[Math.min(j, modes.columns() - 1) % values.length];
        spreads[j] = multiplyByVariation(column, potential, value, volume);
        fields.write(j, column);
      }
      basis.deflate(frame.reference(), mean, fields);
      double spread = spreads[modes.columns()];
      boolean jagged =
          squares(fields.column(modes.columns()), mean) > ROUGH * spread * spread && spread > 0;
      rough |= jagged;
      double[] stiffness = stiffness();
      double[] cost = new double[mean.length];
      for (int j = 0; j < modes.columns(); j++) {
        for (int i = 0; i < cost.length; i++) {
          // Across a jump the quadrature errs at first order, which the spread as divisor gives.
          double divisor =
              jagged && spreads[j] > 0 ? Math.min(stiffness[i], spreads[j]) : stiffness[i];
          cost[i] = volume * mean[i] * envelope[i] * envelope[i] / divisor;
        }
        errors[j % errors.length] += squares(fields.column(j), cost);
      }
    }

    /** Multiplies by the Jacobian times the variation of V - lambda rho, and returns their size. */
    private double multiplyByVariation(
        double[] column, double[] potential, double value, double volume) {
      double average = 0;
      for (int i = 0; i < column.length; i++) {
        average += weights[i] / volume * (potential[i] - value * sampled.density()[i]);
      }
      double variance = 0;
      for (int i = 0; i < column.length; i++) {
        double variation =
            weights[i] / volume / mean[i] * (potential[i] - value * sampled.density()[i] - average);
        variance += mean[i] * variation * variation;
        column[i] *= variation;
      }
      return Math.sqrt(variance) > FLAT * Math.abs(average) ? Math.sqrt(variance) : 0;
    }

    /** Returns the least ratio of kinetic energy to square that a function beyond the basis has. */
    private double[] stiffness() {
      double[] least = Vectors.filled(mean.length, Double.POSITIVE_INFINITY);
      int d = frame.dimension();
      for (int axis = 0; axis < d; axis++) {
        double[] slope = new double[d];
        boolean angle = patch.cell().isRound() && axis > 0;
        slope[axis] =
            angle
                ? Math.PI * (axis == d - 1 ? 2 : 1) * (patch.resolution().angular() + 1)
                : 2.5 * (patch.resolution().order() + 1);
        double[] along = sampled.symbol(frame.gradient(slope));
        for (int i = 0; i < least.length; i++) {
          least[i] = Math.min(least[i], along[i]);
        }
      }
      return least;
    }

    /** The share of diffusion x mode beyond the basis, squared, is lost from the kinetic energy. */
    void addDiffusion(double[] entry, double[] kinetic, Arena arena) {
      double[] size = sampled.diffusion()[0].clone();
      for (int i = 0; i < size.length; i++) {
        size[i] = Math.max(size[i], sampled.diffusion()[sampled.diffusion().length - 1][i]);
      }
      Matrix fields = arena.blank(mean.length, modes.columns() + 1);
      Blas.scaleRows(entry, modes, fields.columnBlock(0, modes.columns()));
      fields.write(modes.columns(), entry);
      basis.deflate(frame.reference(), mean, fields);
      double scale = squares(size, mean);
      rough |= squares(fields.column(modes.columns()), mean) > ROUGH * scale;
      double[] lost = new double[errors.length];
      double[] whole = new double[errors.length];
      for (int j = 0; j < modes.columns(); j++) {
        lost[j % errors.length] += squares(fields.column(j), mean);
        whole[j % errors.length] += scale * squares(modes.column(j), mean);
      }
      for (int j = 0; j < errors.length; j++) {
        errors[j] += whole[j] > 0 ? kinetic[j] * lost[j] / whole[j] : 0;
      }
    }

    private double[] ones() {
      double[] ones = Vectors.filled(mean.length, 1);
      return ones;
    }

    private static double squares(double[] values, double[] weights) {
      double sum = 0;
      for (int i = 0; i < values.length; i++) {
        sum += weights[i] * values[i] * values[i];
      }
      return sum;
    }
  }
}

package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.estimate.ErrorEstimator;
import org.eigenloom.estimate.TruncationError;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;

/**
 * Carries the budget of {@link ErrorEstimator} to every problem of a range, through the reduced
 * basis. The distance from the coarse subspace and the flux at truncation boundaries are linear in
 * the modes, and are found for each problem. The other causes need the finer rule. They are
 * measured where the matrices were assembled, at the extremes of the range, and the largest holds
 * for all.
 */
final class ReducedEstimate {
  private final AffineDecomposition affine;
  private final Dense basis;
  private final EnergyNorm norm;
  private final Exterior exterior;
  private final int count;
  private final Dense remainders;
  private final List<TruncationError> boundaries = new ArrayList<>();
  private double factor;
  private double measured;
  private double energy;

  ReducedEstimate(ParametricPencil family, EnergyNorm norm, Dense basis, int count, Arena arena) {
    Discretisation system = family.first();
    affine = family.affine();
    this.basis = basis;
    this.norm = norm;
    exterior = family.exterior();
    this.count = count;
    remainders = norm.remainders(basis, arena);
    for (int patch = 0; patch < system.elements().size(); patch++) {
      boundaries.addAll(
          TruncationError.of(
              system.elements().get(patch), system.pencil().rows(basis, patch), arena));
    }
  }

  /** Takes the whole budget of the wanted modes of an assembled problem. */
  void measure(Discretisation system, Eigenpairs reduced, Arena arena) {
    Dense vectors = basis.times(reduced.vectors().columnBlock(0, count), arena);
    double[] values = Arrays.copyOf(reduced.values(), count);
    Eigenpairs pairs = new Eigenpairs(values, vectors);
    Dense remainder = norm.projection().remainder(vectors, arena);
    var errors = ErrorEstimator.of(system, pairs, remainder, vectors, exterior, arena);
    double[] stiffness = errors.stiffness().diagonal();
    double[] mass = errors.mass().diagonal();
    for (int i = 0; i < count; i++) {
      // Unlike a solve's, these values come from the matrices, with the error of their rule.
      double sum = ErrorEstimator.SAFETY * Math.abs(stiffness[i] / mass[i] - values[i]);
      for (ErrorBudget budget : errors.budgets()) {
        sum += budget.quadrature()[i] + budget.oscillation()[i] + budget.rounding()[i];
      }
      measured = Math.max(measured, sum);
    }
    energy =
        Math.max(energy, Vectors.largest(ErrorBudget.total(errors.budgets(), ErrorBudget::energy)));
    factor = Math.max(factor, errors.fineFactor());
  }

  /**
   * Returns the whole estimate of each wanted eigenvalue.
   *
   * @param stiffer by how much the problem's diffusion exceeds the norm's, at most
   */
  double[] estimates(
      Model model, ReducedSolution solution, double stiffer, int point, Arena arena) {
    double[] values = solution.pairs().values();
    Dense weights = solution.pairs().vectors().columnBlock(0, count + Request.GUARDS);
    double[] changes = weights.dots(remainders.times(weights, arena));
    var modes = boundaries.stream().map(boundary -> boundary.combine(weights, arena)).toList();
    double[] truncation =
        ErrorEstimator.truncation(modes, model, Arrays.copyOf(values, changes.length), exterior);
    double common =
        Math.max(1, affine.magnification(point)) * measured
            + ErrorEstimator.SAFETY * affine.defects()[point] * energy;

    double[] own = new double[values.length];
    for (int j = 0; j < own.length; j++) {
      own[j] =
          solution.errors()[j]
              + common
              + (j < changes.length ? factor * stiffer * Math.abs(changes[j]) + truncation[j] : 0);
    }
    return EigenvalueEstimates.withNeighbours(values, own, 0, count);
  }
}

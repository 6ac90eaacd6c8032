package org.eigenloom.estimate;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.algebra.BlockFactor;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.algebra.LinearSolver;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.space.CoefficientDecay;
import org.eigenloom.space.PatchSolution;

/**
 * The error budget of a source problem in L2, with the causes and safety factors of {@link
 * ErrorEstimator}. The change from the coarse subspace and that with the finer rule are functions
 * whose norms are known, pollution and resonance included. Each is charged to the patches whose
 * residuals cause it, by the dual weighted residual method (Becker and Rannacher, 2001).
 */
public final class SourceEstimator {
  /** The rounding of a sum of features is about so many times that of one. */
  private static final double FEATURE_NOISE = 4;

  private final Discretisation system;
  private final BlockPencil pencil;
  private final LinearSolver solver;

  /**
   * What a round shows.
   *
   * @param functions those of {@link SourceEstimates}, each of norm 1 or 0
   * @param budgets each patch's part in their squared errors
   * @param estimates the sums
   */
  public record SourceErrors(
      Dense functions, List<ErrorBudget> budgets, SourceEstimates estimates) {}

  /** Takes a discretisation with its solver. */
  public SourceEstimator(Discretisation system, LinearSolver solver) {
    this.system = system;
    this.solver = solver;
    pencil = system.pencil();
  }

  /** Returns by how much rounding in the matrices moves the energy of a function. */
  public double cancellation(Dense function) {
    double sum = 0;
    for (int patch = 0; patch < pencil.blocks(); patch++) {
      sum += ErrorEstimator.cancellation(pencil.stiffness(patch), pencil.rows(function, patch))[0];
    }
    return sum;
  }

  /**
   * Estimates the error of a solution in the larger subspace.
   *
   * @param checked its residual on the finer rule
   * @param probe the response to the softest mode
   */
  public SourceErrors estimate(
      LinearSolver.Refined solution,
      Dense checked,
      Dense probe,
      EliminationOrder order,
      Arena arena) {
    double norm = solver.norm(solution.vector());
    // A solution that is zero in spite of some data has a huge relative error.
    double unit = norm > 0 ? norm : Math.cbrt(Double.MIN_NORMAL);
    Dense functions = Dense.blank(pencil.size(), 2, false, arena);
    Dense scaled = functions.columnBlock(SourceEstimates.SOLUTION, 1);
    scaled.copyFrom(solution.vector());
    functions.columnBlock(SourceEstimates.PROBE, 1).copyFrom(probe);
    functions.scaleColumns(new double[] {1 / unit, 1 / solver.norm(probe)});

    BlockPencil coarse = system.coarse(pencil);
    Dense remainder;
    try (BlockFactor factor = BlockFactor.any(coarse, order, 0)) {
      remainder = new CoarseProjection(pencil, coarse, factor).remainder(functions, arena);
    }
    double[][] changes = shares(remainder, pencil.stiffnessTimes(remainder, arena), arena);
    Dense residual = checked.scaledColumns(new double[] {1 / unit}, arena);
    Dense moved = residual.copy(arena);
    solver.solve(moved);
    double[][] quadrature = shares(moved, residual, arena);
    UnresolvedData data = new UnresolvedData(system, scaled, unit);
    double lost = ErrorEstimator.SAFETY * solution.correction() / unit;
    List<ErrorBudget> budgets =
        Parallel.map(
            pencil.blocks(),
            patch -> budget(patch, scaled, changes[patch], quadrature[patch][0], data));
    double[] own = new double[2];
    for (ErrorBudget budget : budgets) {
      Arrays.setAll(own, column -> own[column] + budget.local(column));
    }
    double noise = Math.sqrt(ErrorBudget.total(budgets, ErrorBudget::rounding)[0]);
    return new SourceErrors(functions, budgets, new SourceEstimates(own, lost + noise));
  }

  /**
   * Splits the squared norms of some errors e among the patches. With A z = M e, that norm is z . r
   * for the residual r = A e.
   */
  private double[][] shares(Dense errors, Dense residuals, Arena arena) {
    double[] squares = errors.dots(pencil.massTimes(errors, arena));
    Dense duals = solver.responses(errors, arena);
    double[][] shares = new double[pencil.blocks()][];
    double[] sums = new double[squares.length];
    for (int patch = 0; patch < shares.length; patch++) {
      shares[patch] = pencil.rows(duals, patch).dots(pencil.rows(residuals, patch));
      for (int j = 0; j < sums.length; j++) {
        shares[patch][j] = Math.abs(shares[patch][j]);
        sums[j] += shares[patch][j];
      }
    }
    for (double[] share : shares) {
      Arrays.setAll(share, j -> sums[j] > 0 ? share[j] / sums[j] * squares[j] : 0);
    }
    return shares;
  }

  private ErrorBudget budget(
      int patch, Dense solution, double[] change, double quadrature, UnresolvedData data) {
    Element element = system.elements().get(patch);
    Dense own = pencil.rows(solution, patch);
    var modes = new PatchSolution(element.basis(), element.stiffness(), own, new double[] {1});
    // The coarse solution errs by at most F times the change, so this one by F - 1 times it.
    double basis = ErrorEstimator.safety(element.patch(), CoefficientDecay.of(modes)) - 1;
    boolean rough = data.isRough(patch);
    double rule = ErrorEstimator.quadratureSafety(element, rough);
    double mass;
    try (Arena arena = new Arena()) {
      mass = own.dots(element.mass().times(own, arena))[0];
    }
    double noise = FEATURE_NOISE * ErrorEstimator.noise(element.patch());
    return new ErrorBudget(
        change,
        new double[] {basis * basis * change[0], change[1]},
        new double[] {rule * rule * quadrature, 0},
        new double[] {ErrorEstimator.SAFETY * data.error(patch), 0},
        new double[2],
        new double[] {noise * noise * mass, 0},
        new double[2],
        new double[2],
        rough);
  }
}

package org.eigenloom.estimate;

import java.util.List;
import java.util.function.IntFunction;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.CornerRule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.request.Request;
import org.eigenloom.space.CoefficientDecay;
import org.eigenloom.space.PatchSolution;

/**
 * The error budget of some modes, for solves and sweeps alike. Each cause is measured as a change
 * between two levels of accuracy, and its safety factor stands here. The errors of the iteration
 * and of the matrices' rounding are added by {@link EigenvalueEstimates}.
 *
 * @param stiffness the modes' stiffness on the finer rule
 * @param mass their mass there
 * @param budgets each patch's part in their errors
 */
public record ErrorEstimator(Dense stiffness, Dense mass, List<ErrorBudget> budgets) {
  /**
   * A change between two levels, times this, covers the error even where it falls only as the
   * square of the order, as at a singularity like the square root of the distance.
   */
  public static final double SAFETY = 5;

  /** The factor where the coefficients fall off slowly, or the patch holds a singular point. */
  private static final double SINGULAR_SAFETY = 25;

  /** Beside a singular point, a decay counts as slow from this ratio on. */
  private static final double SLOW_NEAR_SINGULARITY = CoefficientDecay.SLOW / 10;

  /** The relative rounding error of a mode's energy, as summed from the network's features. */
  private static final double ROUNDING = 6e-15;

  /**
   * Measures the errors of some eigenpairs of a discretisation.
   *
   * @param remainder what the coarse subspace lacks of them; see {@link CoarseProjection}
   * @param reported the vectors of the result, which are checked on the finer rule
   */
  public static ErrorEstimator of(
      Discretisation system,
      Eigenpairs pairs,
      Dense remainder,
      Dense reported,
      Exterior exterior,
      Arena arena) {
    double[] values = pairs.values();
    List<double[]> changes = CoarseProjection.changes(system.pencil(), remainder, values);
    FineForms forms = FineForms.of(system, reported, values, arena);
    double[] weights = Request.scales(values);
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.sqrt(weights[weights.length - 1] / Math.max(weights[i], Double.MIN_NORMAL));
    }
    IntFunction<ErrorBudget> budget =
        patch -> {
          Element element = system.elements().get(patch);
          Dense own = system.pencil().rows(pairs.vectors(), patch);
          var modes = new PatchSolution(element.basis(), element.stiffness(), own, weights);
          try (Arena scratch = new Arena()) {
            // The flux at a boundary is less noisy in the larger subspace.
            List<TruncationError> boundaries = TruncationError.of(element, own, scratch);
            double[] outside = truncation(boundaries, system.model(), values, exterior);
            double[] lost = cancellation(system.pencil().stiffness(patch), own);
            return budget(
                element, modes, changes.get(patch), forms.checks().get(patch), outside, lost);
          }
        };
    return new ErrorEstimator(
        forms.stiffness(), forms.mass(), Parallel.map(changes.size(), budget));
  }

  /**
   * Returns the error that truncation boundaries cause in their functions, as modes of a problem.
   */
  public static double[] truncation(
      List<TruncationError> boundaries, Model model, double[] values, Exterior exterior) {
    double[] rises = new double[values.length];
    for (TruncationError boundary : boundaries) {
      boundary.addTo(rises, model.material(boundary.material()), values, exterior);
    }
    return Vectors.scaled(SAFETY, rises);
  }

  /**
   * Returns the factor on the change for modes of the larger subspace. The coarse modes err by at
   * most F times the change, so these err by at most F - 1 times it.
   */
  public double fineFactor() {
    double change = Vectors.sum(ErrorBudget.total(budgets, ErrorBudget::change));
    double error = Vectors.sum(ErrorBudget.total(budgets, ErrorBudget::basis));
    return Math.max(SAFETY, error / Math.max(change, Double.MIN_NORMAL)) - 1;
  }

  private static ErrorBudget budget(
      Element element,
      PatchSolution modes,
      double[] change,
      QuadratureCheck check,
      double[] truncation,
      double[] cancellation) {
    boolean rough = check.oscillation().isRough();
    double[] rounding = Vectors.scaled(noise(element.patch()), check.energy());
    double[] quadrature = new double[change.length];
    double[] oscillation = new double[change.length];
    for (int i = 0; i < change.length; i++) {
      quadrature[i] =
          quadratureSafety(element, rough) * Math.max(0, check.change()[i] - rounding[i] / 2);
      oscillation[i] = (rough ? SAFETY : 1) * check.oscillation().error(i);
    }
    double[] basis =
        Vectors.scaled(
            safety(element.patch(), CoefficientDecay.of(modes)),
            element.patch().dimension() == 1 ? withoutDips(change) : change);
    double[] energy = check.energy();
    return new ErrorBudget(
        change, basis, quadrature, oscillation, truncation, rounding, cancellation, energy, rough);
  }

  /**
   * On an interval, a mode with a parity has one coefficient in the last two orders, which may
   * vanish by chance. So no mode's change is taken to be below those of both its neighbours.
   */
  private static double[] withoutDips(double[] change) {
    double[] filled = change.clone();
    for (int i = 1; i + 1 < change.length; i++) {
      filled[i] = Math.max(change[i], Math.min(change[i - 1], change[i + 1]));
    }
    return filled;
  }

  static double quadratureSafety(Element element, boolean rough) {
    return rough || element.space().hasSingularIntegrands() ? SINGULAR_SAFETY : SAFETY;
  }

  /** An error like order^(-4 exponent) is order / (8 exponent) times its change over two orders. */
  static double safety(Patch patch, CoefficientDecay decay) {
    Corner corner = patch.corner();
    if (corner != null) {
      return Math.max(SAFETY, patch.resolution().order() / (4 * corner.exponent()));
    }

    boolean singular = patch.isGraded(Patch.SINGULAR_DEPTH) || patch.has(Side.Singular.class);
    return decay.slowest() > (singular ? SLOW_NEAR_SINGULARITY : CoefficientDecay.SLOW)
        ? SINGULAR_SAFETY
        : SAFETY;
  }

  /** Returns the share of a mode's energy on a patch that no refinement can get right. */
  static double noise(Patch patch) {
    // The points of a patch lose as many ulps as it is sizes away from the origin. Its size is
    // taken between two reference points that differ in every kind of cell.
    double[] near = new double[patch.dimension()];
    double[] far = new double[patch.dimension()];
    near[near.length - 1] = 0.1;
    far[0] = 0.8;
    double[] position = patch.placement().position(near);
    double remoteness =
        Vectors.norm(position) / Vectors.distance(position, patch.placement().position(far));
    // A tiny exponent moves eigenvalues by about its size, which its rule may get wholly wrong.
    Corner corner = patch.corner();
    boolean tiny = corner != null && corner.exponent() < CornerRule.SMALLEST_EXPONENT;
    return ROUNDING
        + Math.ulp(1.0) * remoteness / 4
        + (tiny ? SINGULAR_SAFETY * CornerRule.SMALLEST_EXPONENT : 0);
  }

  static double[] cancellation(Dense stiffness, Dense coefficients) {
    double[] sizes = stiffness.diagonal();
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = Math.ulp(1.0) * Math.abs(sizes[k]);
    }
    try (Arena arena = new Arena()) {
      return coefficients.dots(coefficients.scaledRows(sizes, arena));
    }
  }
}

package org.eigenloom.solve.source;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.solve.fixed.MethodRecipe;
import org.eigenloom.space.global.BoxQuadrature;

/** Fits ever larger networks to a source problem, until the error estimate meets the tolerance. */
final class SourceRefinement {
  /** Covers the constants of the trace inequalities, which the bound leaves out. */
  private static final double SAFETY = 2;

  /** Below this relative residual, refinement ends once a network gains less than STALLED. */
  private static final double RESOLVED = 1e-2;

  private static final double STALLED = 3;

  /** The residual is measured on a rule so much finer than the fit's. */
  private static final double FINER = 1.5;

  private final Model model;

  private final Request request;
  private final SolveLog log;
  private final NetworkSequence networks;
  private final BoxQuadrature dense;
  private final SourceScales scales;

  SourceRefinement(SolveJob job, Consumer<SolveStep> listener) {
    model = job.model();

    request = job.request();
    log = new SolveLog(request.timeLimit(), listener);
    MethodSettings settings = job.method().orElseThrow();
    networks = new NetworkSequence((Extent.Box) model.extent(), settings);
    dense = ResidualQuadrature.grid(model);
    scales = SourceScales.of(model, dense.rule(1));
  }

  /** Solves, given the distance of the spectrum from zero as a function of the unit of energy. */
  Outcome solve(DoubleUnaryOperator gap) {
    log.report("Looking for an eigenvalue at zero.", 0, Double.NaN);
    double magnification = scales.energy() / gap.applyAsDouble(scales.energy());
    // The relative error in L2 is at most this times the relative residual.
    double gain = SAFETY * (1 + magnification) * Math.sqrt(scales.contrast());
    Attempt best = attempt(0, gain);
    String obstacle = "";
    for (int level = 1;
        level < networks.count() && best.error > request.tolerance() && log.mayTrain();
        level++) {
      Attempt next;
      try {
        next = attempt(level, gain);
      } catch (LimitReached limit) {
        obstacle = String.valueOf(limit.getMessage());
        break;
      }
      boolean stalled = best.error < RESOLVED * gain && next.error * STALLED > best.error;
      best = next.error < best.error ? next : best;
      if (stalled) {
        break;
      }
    }
    boolean converged = best.error <= request.tolerance();

    List<String> warnings =
        converged
            ? List.of()
            : List.of(
                "The tolerance was not met. "
                    + (obstacle.isEmpty() ? cause(magnification) : obstacle));
    return Outcome.ofSource(
        best.fit.solution(), best.error, converged, warnings, best.fit.basisSize(), log);
  }

  private String cause(double magnification) {
    if (!log.mayTrain()) {
      return "The time limit was reached.";
    }
    if (magnification * SourceBackend.ROUGH_TOLERANCE > 1) {
      String gap = String.format(Locale.ROOT, "%.1e", scales.energy() / magnification);
      return "The problem is nearly singular: the operator has an eigenvalue within %s of zero."
          .formatted(gap);
    }
    return "One network resolves smooth solutions only. Jumps, narrow peaks and data that do not"
        + " fit together at a corner converge slowly.";
  }

  private record Attempt(LeastSquaresFit fit, double error) {}

  private Attempt attempt(int level, double gain) {
    MethodRecipe recipe = networks.recipe(level, request.seed());
    LeastSquaresFit fit =
        LeastSquaresFit.of(networks.box(), systems(recipe.grid(), 1), recipe, request.seed(), log);
    // Gauss points crowd at the faces, where a fit is worst. The dense rule finds narrow peaks.
    double error = Math.max(error(fit, recipe.grid(), FINER, gain), error(fit, dense, 1, gain));
    log.report(
        "Solved in the span of " + recipe.network().width() + " features.", fit.basisSize(), error);
    return new Attempt(fit, error);
  }

  private List<FirstOrderSystem> systems(BoxQuadrature grid, double fineness) {
    return FirstOrderSystem.all(model, scales, grid, fineness);
  }

  private double error(LeastSquaresFit fit, BoxQuadrature grid, double fineness, double gain) {
    LeastSquaresFit.Norms norms = fit.norms(systems(grid, fineness), scales.volume());
    double relative = gain * norms.residual() / norms.solution();
    return norms.residual() == 0 ? 0 : Math.min(Double.MAX_VALUE, relative);
  }
}

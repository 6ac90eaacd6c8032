package org.eigenloom.solve.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.problem.request.Request;
import org.eigenloom.problem.request.SourceData;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.solve.adaptive.AdaptiveBackend;
import org.eigenloom.solve.fixed.MethodRecipe;
import org.eigenloom.space.global.BoxQuadrature;

/**
 * Solves -div(diffusion grad u) + potential u = f on a finite box, with Dirichlet, Neumann or Robin
 * data, by ever larger networks until the error estimate meets the tolerance.
 *
 * <p>The estimate is the residual on a much finer rule, times the most that the inverse operator
 * can magnify it. That factor comes from the operator's eigenvalue nearest to zero, which also
 * shows whether the problem is singular. Smooth solutions converge exponentially. Others converge
 * slowly, and their residual says so.
 */
public final class SourceBackend {
  /** Covers the constants of the trace inequalities, which the bound leaves out. */
  private static final double SAFETY = 2;

  /** The accuracy of the eigenvalue nearest to zero, in the unit of {@link SourceScales#energy}. */
  private static final double GAP_TOLERANCE = 1e-10;

  /** A first, cheap look suffices where that eigenvalue is clearly not zero. */
  private static final double ROUGH_TOLERANCE = 1e-3;

  /** Once below this error, a network that gains less than STALLED shows that more is in vain. */
  private static final double RESOLVED = 1e-2;

  private static final double STALLED = 3;

  private final Model model;
  private final SourceData load;
  private final Request request;
  private final SolveLog log;
  private final NetworkSequence levels;
  private final BoxQuadrature dense;
  private final SourceScales scales;

  private SourceBackend(
      Model model,
      SourceData load,
      Request request,
      MethodSettings settings,
      Consumer<SolveStep> listener) {
    this.model = model;
    this.load = load;
    this.request = request;
    log = new SolveLog(request.timeLimit(), listener);
    levels = new NetworkSequence((Extent.Box) model.extent(), settings);
    dense = ResidualQuadrature.grid(model, load);
    scales = SourceScales.of(model, dense.rule(1));
  }

  /**
   * Returns an outcome without eigenvalues, whose one mode is the solution and whose one estimate
   * is that of its relative error in L2.
   *
   * @throws BadInput if the operator is singular
   */
  public static Outcome solve(
      Model model,
      SourceData load,
      Request request,
      MethodSettings settings,
      Consumer<SolveStep> listener) {
    return new SourceBackend(model, load, request, settings, listener).solve();
  }

  private Outcome solve() {
    log.report("Looking for an eigenvalue at zero.", 0, Double.NaN);
    double magnification = scales.energy() / gap();
    double gain = SAFETY * (1 + magnification) * Math.sqrt(scales.contrast());
    Attempt best = attempt(0, gain);
    for (int level = 1;
        level < levels.count() && best.error > request.tolerance() && log.remaining() > 0;
        level++) {
      Attempt next = attempt(level, gain);
      boolean stalled = best.error < RESOLVED * gain && next.error * STALLED > best.error;
      best = next.error < best.error ? next : best;
      if (stalled) {
        break;
      }
    }
    boolean converged = best.error <= request.tolerance();
    List<String> warnings = new ArrayList<>();
    if (!converged) {
      warnings.add("The tolerance was not met. " + cause(magnification));
    }
    return new Outcome(
        new double[0],
        new double[] {best.error},
        converged,
        List.copyOf(warnings),
        OptionalDouble.empty(),
        best.fit.solution(),
        best.fit.basisSize(),
        log.epochs(),
        log.trainingSeconds(),
        log.steps());
  }

  private String cause(double magnification) {
    if (log.remaining() <= 0) {
      return "The time limit was reached.";
    }
    if (magnification * ROUGH_TOLERANCE > 1) {
      return String.format(
          Locale.ROOT,
          "The problem is nearly singular: the operator has an eigenvalue within %.1e of zero.",
          scales.energy() / magnification);
    }
    return "One network resolves smooth solutions only. Jumps, narrow peaks and data that do not"
        + " fit together at a corner converge slowly.";
  }

  private record Attempt(LeastSquaresFit fit, double error) {}

  private Attempt attempt(int level, double gain) {
    MethodRecipe recipe = levels.recipe(level, request.seed());
    LeastSquaresFit fit =
        LeastSquaresFit.of(
            (Extent.Box) model.extent(), blocks(recipe.grid(), 1), recipe, request.seed(), log);
    // Gauss points crowd at the faces, where a fit is worst; the dense rule sees narrow peaks
    // inside.
    double error =
        Math.max(
            error(fit, blocks(recipe.grid(), NetworkSequence.FINER), gain),
            error(fit, blocks(dense, 1), gain));
    log.report(
        "Solved in the span of " + recipe.network().width() + " features.", fit.basisSize(), error);
    return new Attempt(fit, error);
  }

  private List<FirstOrderSystem> blocks(BoxQuadrature grid, double fineness) {
    return FirstOrderSystem.all(model, load, scales, grid, fineness);
  }

  private double error(LeastSquaresFit fit, List<FirstOrderSystem> blocks, double gain) {
    LeastSquaresFit.Norms norms = fit.norms(blocks, scales.volume());
    return norms.residual() == 0
        ? 0
        : Math.min(Double.MAX_VALUE, gain * norms.residual() / norms.solution());
  }

  /** Returns a lower bound on the distance of the operator's spectrum from zero. */
  private double gap() {
    // The shift gives a zero eigenvalue a size that a relative tolerance can refer to.
    double shift = scales.energy();
    ScalarOperator stated = model.coefficients();
    Expression raised =
        Expression.call(Operation.ADD, stated.potential(), new Expression.Constant(shift));
    ScalarOperator coefficients =
        new ScalarOperator(stated.key(), stated.diffusion(), raised, stated.density(), List.of());
    Model shifted =
        new Model(
            model.extent(),
            model.conditions(),
            coefficients,
            List.of(),
            model.jumps(),
            model.centers());
    for (double tolerance : new double[] {ROUGH_TOLERANCE, GAP_TOLERANCE}) {
      Request nearest =
          new Request(1, tolerance, OptionalDouble.of(shift), request.seed(), request.timeLimit());
      Outcome outcome = AdaptiveBackend.solve(shifted, nearest, step -> {});
      double distance =
          Arrays.stream(outcome.eigenvalues())
              .map(value -> Math.abs(value - shift))
              .min()
              .orElse(0);
      double doubt = Math.max(GAP_TOLERANCE * shift, Arrays.stream(outcome.estimates()).sum());
      if (distance > 2 * doubt) {
        return distance - doubt;
      }
    }
    throw new BadInput(
        "equation.source",
        "The problem is singular: zero cannot be told from an eigenvalue of its operator, so there"
            + " is no solution or there are many. This happens with Neumann conditions on all faces"
            + " and no potential, and at a resonance. Prescribe u on a face, or change the"
            + " potential.");
  }
}

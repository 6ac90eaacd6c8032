package org.eigenloom.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eigenloom.adapt.Adaptive;
import org.eigenloom.formula.Expression;
import org.eigenloom.formula.Operator;
import org.eigenloom.method.Grid;
import org.eigenloom.method.Journal;
import org.eigenloom.method.Recipe;
import org.eigenloom.method.Settings;
import org.eigenloom.model.BadInput;
import org.eigenloom.model.Coefficients;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Model;
import org.eigenloom.model.Outcome;
import org.eigenloom.model.Request;
import org.eigenloom.model.Step;

/**
 * Solves -div(diffusion grad u) + potential u = f on a finite box, with Dirichlet, Neumann or Robin
 * data, by ever larger networks until the error estimate meets the tolerance.
 *
 * <p>The estimate is the residual on a much finer rule, times the most that the inverse operator
 * can magnify it. That factor comes from the operator's eigenvalue nearest to zero, which also
 * shows whether the problem is singular. Smooth solutions converge exponentially. Others converge
 * slowly, and their residual says so.
 */
public final class SourceSolver {
  /** Covers the constants of the trace inequalities, which the bound leaves out. */
  private static final double SAFETY = 2;

  /** The accuracy of the eigenvalue nearest to zero, in the unit of {@link Scales#energy}. */
  private static final double GAP_TOLERANCE = 1e-10;

  /** A first, cheap look suffices where that eigenvalue is clearly not zero. */
  private static final double ROUGH_TOLERANCE = 1e-3;

  /** Once below this error, a network that gains less than STALLED shows that more is in vain. */
  private static final double RESOLVED = 1e-2;

  private static final double STALLED = 3;

  private final Model model;
  private final Load load;
  private final Request request;
  private final Journal journal;
  private final Levels levels;
  private final Grid dense;
  private final Scales scales;

  private SourceSolver(
      Model model, Load load, Request request, Settings settings, Consumer<Step> listener) {
    this.model = model;
    this.load = load;
    this.request = request;
    journal = new Journal(request.timeLimit(), listener);
    levels = new Levels((Extent.Box) model.extent(), settings);
    dense = Scrutiny.grid(model, load);
    scales = Scales.of(model, dense.rule(1));
  }

  /**
   * Returns an outcome without eigenvalues, whose one mode is the solution and whose one estimate
   * is that of its relative error in L2.
   *
   * @throws BadInput if the operator is singular
   */
  public static Outcome solve(
      Model model, Load load, Request request, Settings settings, Consumer<Step> listener) {
    return new SourceSolver(model, load, request, settings, listener).solve();
  }

  private Outcome solve() {
    journal.report("Looking for an eigenvalue at zero.", 0, Double.NaN);
    double magnification = scales.energy() / gap();
    double gain = SAFETY * (1 + magnification) * Math.sqrt(scales.contrast());
    Attempt best = attempt(0, gain);
    for (int level = 1;
        level < levels.count() && best.error > request.tolerance() && journal.remaining() > 0;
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
        journal.epochs(),
        journal.trainingSeconds(),
        journal.steps());
  }

  private String cause(double magnification) {
    if (journal.remaining() <= 0) {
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

  private record Attempt(Fit fit, double error) {}

  private Attempt attempt(int level, double gain) {
    Recipe recipe = levels.recipe(level, request.seed());
    Fit fit =
        Fit.of(
            (Extent.Box) model.extent(), blocks(recipe.grid(), 1), recipe, request.seed(), journal);
    // Gauss points crowd at the faces, where a fit is worst; the dense rule sees narrow peaks
    // inside.
    double error =
        Math.max(
            error(fit, blocks(recipe.grid(), Levels.FINER), gain),
            error(fit, blocks(dense, 1), gain));
    journal.report(
        "Solved in the span of " + recipe.network().width() + " features.", fit.basisSize(), error);
    return new Attempt(fit, error);
  }

  private List<Block> blocks(Grid grid, double fineness) {
    return Block.all(model, load, scales, grid, fineness);
  }

  private double error(Fit fit, List<Block> blocks, double gain) {
    Fit.Norms norms = fit.norms(blocks, scales.volume());
    return norms.residual() == 0
        ? 0
        : Math.min(Double.MAX_VALUE, gain * norms.residual() / norms.solution());
  }

  /** Returns a lower bound on the distance of the operator's spectrum from zero. */
  private double gap() {
    // The shift gives a zero eigenvalue a size that a relative tolerance can refer to.
    double shift = scales.energy();
    Coefficients stated = model.coefficients();
    Expression raised =
        Expression.call(Operator.ADD, stated.potential(), new Expression.Constant(shift));
    Coefficients coefficients =
        new Coefficients(stated.key(), stated.diffusion(), raised, stated.density(), List.of());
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
      Outcome outcome = Adaptive.solve(shifted, nearest, step -> {});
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

package org.eigenloom.solve.source;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Backend;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SingularProblem;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.SolveStep;

/**
 * Solves -div(diffusion grad u) + potential u = f on a finite box, with Dirichlet, Neumann or Robin
 * data, by ever larger networks until the error estimate meets the tolerance.
 *
 * <p>The estimate is the residual on a much finer rule, times the most that the inverse operator
 * can magnify it. That factor comes from the operator's eigenvalue nearest to zero, which also
 * shows whether the problem is singular. Smooth solutions converge exponentially. Others converge
 * slowly, and their residual says so.
 *
 * <p>The outcome has no eigenvalues. Its one mode is the solution, and its one estimate is that of
 * the relative error in L2.
 */
public final class SourceBackend implements Backend {
  /** The accuracy of the eigenvalue nearest to zero, in the unit of {@link SourceScales#energy}. */
  private static final double GAP_TOLERANCE = 1e-10;

  /** A first, cheap look suffices where that eigenvalue is clearly not zero. */
  static final double ROUGH_TOLERANCE = 1e-3;

  private final BiFunction<Model, Request, Outcome> automatic;

  /** Takes the solver that finds the eigenvalue nearest to zero. */
  public SourceBackend(BiFunction<Model, Request, Outcome> automatic) {
    this.automatic = automatic;
  }

  @Override
  public boolean accepts(SolveJob job) {
    return job.hasSource() && job.method().isPresent() && job.model().isScalar();
  }

  @Override
  public Outcome solve(SolveJob job, Consumer<SolveStep> listener) {
    return new SourceRefinement(job, listener)
        .solve(unit -> gap(job.model().homogeneous(), job.request(), unit));
  }

  /** Returns a lower bound on the distance of the operator's spectrum from zero. */
  private double gap(Model model, Request request, double shift) {
    // The shift gives a zero eigenvalue a size that a relative tolerance can refer to.
    ScalarOperator stated = model.scalar();
    Expression raised =
        Expression.call(Operation.ADD, stated.potential(), new Expression.Constant(shift));
    Model shifted = model.with(stated.withPotential(raised));
    for (double tolerance : new double[] {ROUGH_TOLERANCE, GAP_TOLERANCE}) {
      Request nearest =
          new Request(1, tolerance, OptionalDouble.of(shift), request.seed(), request.timeLimit());
      Outcome outcome = automatic.apply(shifted, nearest);
      double[] values = outcome.eigenvalues();
      if (values.length == 0) {
        throw new LimitReached(String.join(" ", outcome.warnings()));
      }
      double distance =
          Arrays.stream(values).map(value -> Math.abs(value - shift)).min().orElseThrow();
      double doubt = Math.max(GAP_TOLERANCE * shift, Arrays.stream(outcome.estimates()).sum());
      if (distance > 2 * doubt) {
        return distance - doubt;
      }
    }
    throw SingularProblem.error();
  }
}

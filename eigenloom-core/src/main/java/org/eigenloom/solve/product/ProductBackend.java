package org.eigenloom.solve.product;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.axes.ExpandedProblem;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Backend;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.space.product.GridSeparation;
import org.jspecify.annotations.Nullable;

/**
 * Products of trained networks, one for each axis. They take every eigenproblem in more than three
 * axes, and the states of a well. In fewer axes they take smooth problems on a box, and hand over
 * to the patches if they converge slowly.
 */
public final class ProductBackend implements Backend {

  /** Patches take problems of up to so many axes. */
  static final int MOST_PATCH_AXES = 3;

  /** Rounding stops patches at this tolerance too, so nothing finer is handed over for its sake. */
  private static final double FINEST = 1e-13;

  private final PatchSolver patches;

  /** Solves a problem on patches, within a solve that has begun. */
  public interface PatchSolver {
    /** Takes the problem's survey, if one has been made. */
    Outcome solve(Model model, @Nullable Survey survey, Request request, SolveLog log);
  }

  /** Takes the solver to hand over to. */
  public ProductBackend(PatchSolver patches) {
    this.patches = patches;
  }

  /** Returns whether no other backend can take a problem. */
  private static boolean isNeeded(Model model, Request request) {
    return model.dimension() > MOST_PATCH_AXES || !request.well().isEmpty();
  }

  /**
   * Returns whether a sweep should solve a job that this backend accepts point by point. Below
   * three axes, a reduced basis on patches is faster.
   */
  public static boolean solvesAlone(SolveJob job) {
    return isNeeded(job.model(), job.request())
        || (job.model().dimension() == MOST_PATCH_AXES
            && new ProductAdmission(job.model()).admits());
  }

  /** Refuses a job whose well cannot be solved for. */
  public static void requireWell(SolveJob job) {
    Model model = job.model();
    if (job.method().isPresent()
        || !(model.extent() instanceof Extent.Box)
        || !model.regions().isEmpty()) {
      throw new BadInput(
          "solve.well",
          "A well needs a box as the domain, with no [method] and no plane region. Remove one of the two.");
    }
    double[] point = Vectors.of(job.request().well());
    if (!model.extent().contains(point)) {
      throw new BadInput(
          "solve.well",
          "The point "
              + Words.point(point)
              + " lies outside the domain. Give one inside the well.");
    }
  }

  @Override
  public boolean accepts(SolveJob job) {
    Model model = job.model();
    return job.method().isEmpty()
        && !job.hasSource()
        && model.isScalar()
        && model.extent() instanceof Extent.Box
        && model.regions().isEmpty()
        && (isNeeded(model, job.request()) || ProductAdmission.mayPrefer(model, job.request()));
  }

  @Override
  public Outcome solve(SolveJob job, Consumer<SolveStep> listener) {
    Request request = job.request();
    SolveLog log = new SolveLog(request.timeLimit(), listener);
    if (!isNeeded(job.model(), request)) {
      return solveOrHandOver(job.model(), request, log);
    }
    ExpandedProblem problem = new ExpandedProblem(job.model());
    problem
        .parts()
        .forEach(part -> GridSeparation.requireSeparable(part, job.model().extent().axes()));
    if (request.near().isEmpty()) {
      return lowest(problem, request.fromLowest(), log).without(request.first() - 1);
    }
    double target = request.near().getAsDouble();
    for (int count = request.checked(); ; count *= 2) {
      Outcome all = lowest(problem, request.lowest(count), log);
      int first = Eigenpairs.nearestRun(all.eigenvalues(), request.count(), target);
      if (first + request.count() < count) {
        return all.range(first, first + request.count());
      }
      if (!all.converged()) {
        return Outcome.empty(
            "The states up to the target were not found. "
                + all.warnings().get(all.warnings().size() - 1));
      }
    }
  }

  private static Outcome lowest(ExpandedProblem problem, Request request, SolveLog log) {
    ProductLoop loop = new ProductLoop(problem, request, List.of(), ProductLimits.utmost(), log);
    return loop.outcome(loop.run(window -> true));
  }

  private Outcome solveOrHandOver(Model model, Request request, SolveLog log) {
    ProductAdmission admission = new ProductAdmission(model);
    Outcome attempt = Outcome.empty("");
    if (admission.admits()) {
      String obstacle;
      try {
        ProductLimits limits =
            admission.isDegenerate()
                ? ProductLimits.utmost()
                : ProductLimits.beforeHandover(model.dimension(), request.count());
        ProductLoop loop =
            new ProductLoop(new ExpandedProblem(model), request, admission.wells(), limits, log);
        obstacle = loop.run(admission::resolves);
        attempt = loop.outcome(obstacle);
        boolean done = obstacle.isEmpty() && (attempt.converged() || request.tolerance() < FINEST);
        if (admission.isDegenerate() || log.remaining() <= 0 || (done && !loop.isDoubtful())) {
          return attempt;
        }
      } catch (BadInput unsuited) {
        // If the fault is the problem's, the patches meet it too, and name it.
        obstacle = String.valueOf(unsuited.getMessage());
      }
      log.report(("Handing over to patches. " + obstacle).strip(), 0, Double.NaN);
    }
    return onPatches(model, admission.survey(), request, attempt, log);
  }

  /**
   * Returns the result of the patches, unless they fall short of the attempt and find nothing
   * lower.
   */
  private Outcome onPatches(
      Model model, @Nullable Survey survey, Request request, Outcome attempt, SolveLog log) {
    boolean usable = attempt.eigenvalues().length > 0;
    try {
      Outcome other = patches.solve(model, survey, request, log);
      return usable
              && !other.converged()
              && worst(attempt) < worst(other)
              && !isBelow(other, attempt)
          ? attempt
          : other;
    } catch (LimitReached | BadInput fault) {
      if (usable && !(fault instanceof BadInput input && !input.key().equals("solve.count"))) {
        return attempt;
      }
      throw fault;
    }
  }

  private static boolean isBelow(Outcome one, Outcome two) {
    return IntStream.range(0, one.eigenvalues().length)
        .anyMatch(
            i ->
                one.eigenvalues()[i] + one.estimates()[i]
                    < two.eigenvalues()[i] - two.estimates()[i]);
  }

  private static double worst(Outcome outcome) {
    double[] scales = Request.scales(outcome.eigenvalues());
    return IntStream.range(0, scales.length)
        .mapToDouble(i -> outcome.estimates()[i] / scales[i])
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }
}

package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.algebra.LinearSolver;
import org.eigenloom.analysis.Survey;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.SourceResidual;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.estimate.SourceEstimates;
import org.eigenloom.estimate.SourceEstimator;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SingularProblem;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.SolveStep;
import org.eigenloom.solve.modes.PatchModes;
import org.eigenloom.solve.modes.PatchPiece;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.ResolutionTarget;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.selection.SizedPatches;
import org.jspecify.annotations.Nullable;

/**
 * The solution of a source problem, as the goal of the adaptive loop. The outcome has no
 * eigenvalues. Its one mode is the solution, and its one estimate that of the relative error in L2.
 */
final class SourceGoal implements Goal<SourceRound> {
  /** The other layouts are the one without a centre, and the one with corner functions. */
  private static final int MOST_LAYOUTS = 2;

  /** A corner is suspect if its patch errs most at this order, which suffices for smooth data. */
  private static final int TELLING_ORDER = 20;

  /** An error in L2 goes about as this power of that in energy, for which patches are sized. */
  private static final double ENERGY_POWER = 1.5;

  /** Iterative refinement may leave this share of the tolerance. */
  private static final double ITERATION_SHARE = 1e-2;

  /** An eigenvalue below this share of the operator's energies cannot be told from zero. */
  private static final double SINGULAR = 1e-11;

  /** Below this share, it explains why rounding spoils the solution. */
  private static final double NEARLY_SINGULAR = 1e-4;

  private final Survey survey;
  private final Request request;
  private final SolveLog log;
  private final ResourceLimits limits;

  /** The size of the kinetic and the potential energy, where they can cancel. */
  private final double energy;

  private Refiner refiner;
  private LayoutPlan plan = LayoutPlan.whole(0);
  private @Nullable Latest latest;

  /** The result of an earlier layout, until the present one does better. */
  private @Nullable Latest earlier;

  /**
   * A round's result. On one layout, refinement only adds functions, so the last one knows most.
   */
  private record Latest(
      List<PatchPiece> pieces, double error, int basisSize, boolean rough, double gap) {}

  private SourceGoal(Survey survey, Request request, SolveLog log) {
    this.survey = survey;
    this.request = request;
    this.log = log;
    limits = new ResourceLimits(survey.model(), LinearSolver.COST, log, request.timeLimit());
    refiner = new Refiner(limits, request.tolerance());
    energy = survey.energies().scale() + Math.max(0, -survey.energies().floor());
  }

  /** Solves a source problem on a finite domain. */
  static Outcome solve(Model model, Request request, Consumer<SolveStep> listener) {
    SolveLog log = new SolveLog(request.timeLimit(), listener);
    Survey survey = AdaptiveSolution.survey(model, request);
    for (int face = 0; face < 2 * model.dimension(); face++) {
      if (survey.truncation().isOutOfReach(face)) {
        throw new BadInput(
            "domain",
            "The equation is too singular at an end of the %s axis for a source problem. Let the domain end before it."
                .formatted("xyz".charAt(face / 2)));
      }
    }
    SourceGoal goal = new SourceGoal(survey, request, log);
    var loop = new AdaptiveLoop<>(goal, goal.limits, log);
    return loop.run(
            model, new NetworkChoice(request.seed(), true), goal.plan, goal.layOut(goal.plan))
        .outcome();
  }

  @Override
  public Layout layOut(LayoutPlan wanted) {
    return Layout.of(survey, wanted);
  }

  @Override
  public int mostLayouts() {
    return MOST_LAYOUTS;
  }

  @Override
  public SizedPatches start(LayoutPlan chosen, Layout layout) {
    plan = chosen;
    earlier = latest;
    refiner = new Refiner(limits, request.tolerance());
    return refiner.first(
        Math.pow(request.tolerance(), ENERGY_POWER),
        aim ->
            SizedPatches.of(
                layout.patches(),
                ResolutionTarget.of(survey, 0, aim, true, true),
                1,
                ResourceLimits.MOST_PATCHES));
  }

  @Override
  public @Nullable Decision beforeRound(SizedPatches sized) {
    return Refiner.uncentredIfNeeded(sized, plan, survey.model());
  }

  @Override
  public SourceRound solve(List<Discretisation> systems, EliminationOrder order, Arena arena) {
    Discretisation system = systems.get(0);
    try (LinearSolver solver = new LinearSolver(system.pencil(), order)) {
      SourceEstimator estimator = new SourceEstimator(system, solver);
      Dense softest = solver.softest(request.seed(), arena);
      Dense probe = solver.responses(softest, arena);
      double gap = 1 / solver.norm(probe);
      if (!(gap > SINGULAR * energy + estimator.cancellation(softest))) {
        throw SingularProblem.error();
      }
      SourceResidual residual = new SourceResidual(system, arena);
      LinearSolver.Refined solution =
          solver.refine(
              function -> residual.of(function, Fineness.SOLVE, arena),
              ITERATION_SHARE * request.tolerance(),
              arena);
      Dense checked = residual.of(solution.vector(), Fineness.CHECK, arena);
      SourceEstimator.SourceErrors errors =
          estimator.estimate(solution, checked, probe, order, arena);
      return new SourceRound(
          system, solution.vector(), errors.functions(), errors.budgets(), errors.estimates(), gap);
    }
  }

  @Override
  public Decision afterRound(@Nullable SourceRound solved, SizedPatches sized) {
    SourceRound round = Objects.requireNonNull(solved);
    SourceEstimates estimates = round.estimates();
    double allowed = estimates.allowed(request.tolerance())[SourceEstimates.SOLUTION];
    boolean rough =
        round.budgets().stream()
            .anyMatch(budget -> budget.rough() && budget.local(SourceEstimates.SOLUTION) > allowed);
    List<PatchPiece> pieces = PatchPiece.all(round.system(), round.solution());
    earlier = earlier != null && earlier.error < estimates.worst() ? earlier : null;
    latest =
        earlier != null
            ? earlier
            : new Latest(pieces, estimates.worst(), round.basisSize(), rough, round.gap());
    if (estimates.isSettled(request.tolerance())) {
      boolean met = estimates.worst() <= request.tolerance();
      return new Decision.Stop(
          met ? "The tolerance is met" : "Only rounding errors are left", "", true);
    }
    if (!plan.cornered() && survey.walls().areRegular() && hasSingularCorner(round)) {
      return new Decision.LayOut(
          "The solution is singular at a corner: adding corner functions", plan.withCorners());
    }
    RefinementMarker.Result marked = new RefinementMarker(round, request.tolerance()).refine();
    if (marked.anglesExhausted() && plan.canLeaveCentre(survey.model())) {
      return new Decision.LayOut(
          "The solution varies too fast around the centre: leaving polar coordinates",
          plan.uncentred());
    }
    return refiner.next(round, marked, sized);
  }

  /** Data that do not fit together at a right angle, as f = 1 and u = 0, cause r^2 log r there. */
  private boolean hasSingularCorner(SourceRound round) {
    ErrorBudget worst =
        Collections.max(
            round.budgets(),
            Comparator.comparingDouble(budget -> budget.local(SourceEstimates.SOLUTION)));
    Patch patch = round.system().elements().get(round.budgets().indexOf(worst)).patch();
    return survey.model().extent() instanceof Extent.Box
        && patch.isInCorner()
        && patch.resolution().order() >= TELLING_ORDER;
  }

  @Override
  public boolean hasResult() {
    return latest != null;
  }

  @Override
  public BadInput tooLarge(String need) {
    return new BadInput("equation", need + " Simplify the problem, or make its waves longer.");
  }

  @Override
  public Outcome outcome(Decision.Stop stop) {
    Latest result = Objects.requireNonNull(latest);
    List<String> warnings = new ArrayList<>(survey.warnings());
    boolean converged = result.error <= request.tolerance();
    if (!converged) {
      warnings.add(stop.shortfall(request.tolerance(), "estimate", result.error));
      if (result.gap < NEARLY_SINGULAR * energy) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "The problem is nearly singular: the operator has an eigenvalue within %.1e of zero.",
                result.gap));
      }
      if (result.rough) {
        warnings.add(
            "The source is not smooth inside a patch. If it jumps or is singular there, declare the jump or the centre.");
      }
    }
    return Outcome.ofSource(
        new PatchModes(result.pieces), result.error, converged, warnings, result.basisSize, log);
  }
}

package org.eigenloom.solve.adaptive;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eigenloom.algebra.AlgebraicSolver;
import org.eigenloom.algebra.ClassPairs;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.algebra.HermitianEigensolver;
import org.eigenloom.analysis.Survey;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.estimate.completeness.Completeness;
import org.eigenloom.estimate.completeness.CompletenessVerdict;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.selection.SizedPatches;
import org.jspecify.annotations.Nullable;

/** The requested eigenpairs, as the goal of the adaptive loop. */
final class EigenpairGoal implements Goal<AdaptiveRound> {
  /** A solve that has not ended after so many layouts never will. */
  private static final int MOST_LAYOUTS = 12;

  /** Fewer are tried if the potential has no limit, since each is then far larger than the last. */
  private static final int MOST_LAYOUTS_WITHOUT_LIMIT = 4;

  private Survey survey;
  private final Request request;
  private final AlgebraicSolver solver;
  private final SolveLog log;
  private final ResourceLimits limits;
  private final BestResult best;
  private Completeness completeness = Completeness.UNCHECKED;
  private @Nullable Stage stage;

  /** What holds for the rounds on one layout. */
  private record Stage(LayoutPlan plan, Layout layout, RefinementPolicy policy) {}

  EigenpairGoal(Survey survey, Request request, SolveLog log) {
    this.survey = survey;
    this.request = request;
    this.log = log;
    solver = new HermitianEigensolver(request, survey.energies());
    limits = new ResourceLimits(survey.model(), solver, log, request.timeLimit());
    best = new BestResult(request);
  }

  /**
   * Solves from a first layout, which a function makes for the first plan.
   *
   * @param folded see {@link LayoutPlan#folded}
   */
  AdaptiveSolution reach(Function<LayoutPlan, Layout> first, boolean folded) {
    double energy = survey.energies().highest(request.resolved(), request.near());
    LayoutPlan plan = LayoutPlan.first(energy, request.tolerance()).withFolding(folded);
    var loop = new AdaptiveLoop<>(this, limits, log);
    AdaptiveLoop.Ending ending =
        loop.run(survey.model(), NetworkChoice.of(request.seed()), plan, first.apply(plan));
    return new AdaptiveSolution(ending.outcome(), survey, ending.layout());
  }

  private Stage stage() {
    return Objects.requireNonNull(stage);
  }

  @Override
  public Layout layOut(LayoutPlan plan) {
    return Layout.of(survey, plan);
  }

  @Override
  public int mostLayouts() {
    return survey.hasLimit() ? MOST_LAYOUTS : MOST_LAYOUTS_WITHOUT_LIMIT;
  }

  @Override
  public SizedPatches start(LayoutPlan plan, Layout layout) {
    if (stage != null) {
      best.distrust();
    }
    stage = new Stage(plan, layout, new RefinementPolicy(survey, request, limits, plan, layout));
    return stage().policy().firstPatches();
  }

  @Override
  public @Nullable Decision beforeRound(SizedPatches sized) {
    return stage().policy().beforeRound(sized);
  }

  @Override
  public @Nullable AdaptiveRound solve(
      List<Discretisation> systems, EliminationOrder order, Arena arena) {
    Discretisation system = systems.get(0);
    ClassSystems classes = ClassSystems.of(systems, stage().layout().symmetry(), order, arena);
    ClassPairs fine = solver.solve(classes.pencils(), arena);
    if (fine == null) {
      String note =
          request.first() > 1
              ? "The states are too few yet"
              : "No state lies below the continuum yet";
      log.report(note, system.pencil().size(), system.elements().size(), Double.NaN);
      return null;
    }
    double continuum = survey.energies().continuum().orElse(Double.POSITIVE_INFINITY);
    return new RoundEstimator(solver, classes, fine, arena)
        .round(order, stage().layout(), request, continuum);
  }

  @Override
  public Decision afterRound(@Nullable AdaptiveRound round, SizedPatches sized) {
    SolvedLayout coverage =
        new SolvedLayout(survey, stage().plan(), stage().layout().with(sized.patches()));
    if (round != null) {
      best.offer(round, coverage);
    }
    RefinementPolicy policy = stage().policy();
    Decision next = round == null ? policy.closerToContinuum("") : policy.afterRound(round, sized);
    return next instanceof Decision.Stop stop && (stop.complete() || round == null)
        ? checked(stop, coverage)
        : next;
  }

  /** Lets a solve end only if bounds on the formulas find no room for a state that it missed. */
  private Decision checked(Decision.Stop stop, SolvedLayout coverage) {
    double level = best.level(coverage);
    CompletenessVerdict verdict = coverage.check(level);
    if (verdict instanceof CompletenessVerdict.Accepted accepted) {
      completeness = accepted.completeness();
      return stop;
    }
    best.refute();
    if (verdict instanceof CompletenessVerdict.Unresolved place
        && survey.knows(place.point(), level)) {
      List<Patch> patches = coverage.resolving(place, level);
      String note = "A state could hide within a patch: resolving it";
      if (patches != null) {
        return new Decision.Refine(note, new SizedPatches(patches, false));
      }
      String failure = "A well at " + Words.point(place.point()) + " is too narrow to resolve.";
      return coverage.plan().canLeaveCentre(survey.model()) && survey.model().dimension() == 2
          ? new Decision.LayOut(note, coverage.plan().uncentred(), failure)
          : new Decision.Stop(failure);
    }
    survey = survey.including(verdict.points(), level);
    LayoutPlan plan = coverage.plan();
    return new Decision.LayOut(
        "A state could live where the survey saw no well: adding one",
        plan.at(Math.max(level, plan.energy())),
        "There are too many wells.");
  }

  @Override
  public boolean hasResult() {
    return best.exists();
  }

  @Override
  public BadInput tooLarge(String need) {
    return new BadInput(
        request.near().isPresent()
            ? "solve.near"
            : request.first() > 1 ? "solve.first" : "solve.count",
        need + " Ask for fewer or lower eigenvalues, or simplify the problem.");
  }

  @Override
  public Outcome outcome(Decision.Stop stop) {
    return best.outcome(
        survey, stop, completeness, stage().plan().energy(), solver.boundStates(), log);
  }
}

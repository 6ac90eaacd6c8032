package org.eigenloom.solve.adaptive;

import java.util.List;
import java.util.function.Function;
import org.eigenloom.algebra.AlgebraicSolver;
import org.eigenloom.algebra.BlockFactor;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.analysis.Survey;
import org.eigenloom.assembly.Assembler;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.estimate.CoarseProjection;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorEstimator;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.space.selection.SizedPatches;
import org.jspecify.annotations.Nullable;

/**
 * The hp-adaptive loop of one solve: assemble, solve, estimate, and do what {@link
 * RefinementPolicy} decides, within the limits of time and memory.
 */
final class AdaptiveLoop {
  /** A solve that has not ended after so many layouts never will. */
  private static final int MOST_LAYOUTS = 12;

  /** Fewer are tried if the potential has no limit, since each is then far larger than the last. */
  private static final int MOST_LAYOUTS_WITHOUT_LIMIT = 4;

  /** A safeguard: refinement that gains nothing is stopped long before. */
  private static final int MOST_ROUNDS = 200;

  private final Survey survey;
  private final Request request;
  private final AlgebraicSolver solver;
  private final SolveLog log;
  private final ResourceLimits limits;
  private final BestResult best;
  private int layouts;

  AdaptiveLoop(Survey survey, Request request, AlgebraicSolver solver, SolveLog log) {
    this.survey = survey;
    this.request = request;
    this.solver = solver;
    this.log = log;
    limits = new ResourceLimits(survey.model(), solver, log, request.timeLimit());
    best = new BestResult(request);
  }

  /** Solves from a first layout, which a function makes for the first plan. */
  AdaptiveSolution run(Function<LayoutPlan, Layout> first) {

    double energy = survey.energies().highest(request.checked(), request.near());
    LayoutPlan plan = LayoutPlan.first(energy, request.tolerance());
    Layout layout = first.apply(plan);
    RefinementPolicy policy = new RefinementPolicy(survey, request, limits, plan, layout);
    SizedPatches sized = start(policy, layout);
    try (Assembler assembler = new Assembler(survey.model(), request.seed())) {
      for (int round = 0; ; round++) {
        Decision decision =
            round < MOST_ROUNDS
                ? step(assembler, policy, layout, sized)
                : new Decision.Stop("Refinement does not converge.");
        if (decision instanceof Decision.LayOut next
            && ++layouts > (survey.hasLimit() ? MOST_LAYOUTS : MOST_LAYOUTS_WITHOUT_LIMIT)) {
          decision = new Decision.Stop(next.failure());
        }
        if (decision instanceof Decision.Refine next) {
          sized = next.patches();
        } else if (decision instanceof Decision.LayOut next) {
          plan = next.plan();
          layout = Layout.of(survey, plan);
          policy = new RefinementPolicy(survey, request, limits, plan, layout);
          sized = start(policy, layout);
          best.distrust();
        } else if (decision instanceof Decision.Stop stop) {
          return end(stop, plan, layout, sized);
        }
      }
    } catch (LimitReached limit) {
      if (!best.exists()) {
        throw limit;
      }
      return end(new Decision.Stop(String.valueOf(limit.getMessage())), plan, layout, sized);
    }
  }

  private AdaptiveSolution end(
      Decision.Stop stop, LayoutPlan plan, Layout layout, SizedPatches sized) {
    Outcome outcome = Deadline.exempt(() -> best.outcome(survey, stop, plan.energy(), log));
    return new AdaptiveSolution(outcome, survey, layout.with(sized.patches()));
  }

  private SizedPatches start(RefinementPolicy policy, Layout layout) {
    SizedPatches sized = policy.firstPatches();
    log.report(layout.description(), 0, sized.patches().size(), Double.NaN);
    return sized;
  }

  /** Runs one round if it can be afforded, and logs what follows from it. */
  private Decision step(
      Assembler assembler, RefinementPolicy policy, Layout layout, SizedPatches sized) {
    Parallel.checkInterrupted();
    Decision instead = policy.beforeRound(sized);
    instead = instead != null ? instead : beyondLimits(sized.patches());
    if (instead != null) {
      return instead;
    }
    RoundCost cost = limits.cost(sized.patches());
    int patches = sized.patches().size();
    double started = log.seconds();
    try (Arena arena = new Arena()) {
      Discretisation system = assembler.assemble(sized.patches(), cost.interfaces(), arena);
      Eigenpairs fine = solver.solve(system.pencil(), cost.order(), arena);
      if (fine == null) {
        log.report("No state lies below the continuum yet", cost.size(), patches, Double.NaN);
        return policy.closerToContinuum("");
      }
      AdaptiveRound round = estimate(system, cost.order(), fine, layout.exterior(), arena);
      limits.learn(cost, log.seconds() - started);
      best.offer(round);
      Decision decision = policy.afterRound(round, sized);
      if (!decision.note().isEmpty()) {
        log.report(decision.note(), round.basisSize(), patches, round.estimates().worst());
      }
      return decision;
    }
  }

  /**
   * Projects the modes on the coarse subspace, measures their errors, and rotates them once more.
   */
  private AdaptiveRound estimate(
      Discretisation system,
      EliminationOrder order,
      Eigenpairs fine,
      Exterior exterior,
      Arena arena) {
    BlockPencil leading = system.coarse(system.pencil());
    Dense remainder;
    try (BlockFactor norm = solver.factorNorm(leading, order, fine)) {
      remainder =
          new CoarseProjection(system.pencil(), leading, norm).remainder(fine.vectors(), arena);
    }
    Dense coarse = fine.vectors().copy(arena);
    coarse.add(-1, remainder);
    var errors = ErrorEstimator.of(system, fine, remainder, coarse, exterior, arena);
    // Coarse modes that are not even independent are far from converged, and their changes say so.
    Eigenpairs ritz = solver.rayleighRitz(errors.stiffness(), errors.mass(), arena);
    Dense modes = ritz == null ? fine.vectors() : coarse.times(ritz.vectors(), arena);
    double[] values = (ritz == null ? fine : ritz).values();
    double continuum = survey.energies().continuum().orElse(Double.POSITIVE_INFINITY);
    var estimates = EigenvalueEstimates.of(values, fine, errors.budgets(), request, continuum);
    return new AdaptiveRound(system, fine.vectors(), modes, errors.budgets(), estimates);
  }

  private @Nullable Decision beyondLimits(List<Patch> patches) {
    String excess = limits.excess(patches);
    if (!excess.isEmpty() && !best.exists() && layouts == 0) {
      throw new BadInput(
          request.near().isPresent() ? "solve.near" : "solve.count",
          "Even a coarse solve would need "
              + excess
              + " Ask for fewer or lower eigenvalues, or simplify the problem.");
    }
    if (!excess.isEmpty()) {
      return new Decision.Stop("The next refinement would need " + excess);
    }
    if (!best.exists() || limits.isInTime(patches)) {
      return null;
    }
    return new Decision.Stop(Deadline.current().subject() + " does not allow another refinement.");
  }
}

package org.eigenloom.solve.adaptive;

import java.util.List;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.assembly.Assembler;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.core.linalg.MemoryBudget;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.selection.SizedPatches;
import org.jspecify.annotations.Nullable;

/**
 * The hp-adaptive loop of one solve: assemble, solve, estimate, and do what the {@link Goal}
 * decides, within the limits of time and memory.
 *
 * @param <R> the goal's rounds
 */
final class AdaptiveLoop<R extends Round> {
  /** A safeguard: refinement that gains nothing is stopped long before. */
  private static final int MOST_ROUNDS = 200;

  private final Goal<R> goal;
  private final ResourceLimits limits;
  private final SolveLog log;
  private int layouts;

  /** The best result, and the patches on which the loop ended. */
  record Ending(Outcome outcome, Layout layout) {}

  AdaptiveLoop(Goal<R> goal, ResourceLimits limits, SolveLog log) {
    this.goal = goal;
    this.limits = limits;
    this.log = log;
  }

  /** Solves from a first layout. */
  Ending run(Model model, NetworkChoice networks, LayoutPlan plan, Layout first) {
    Layout layout = first;
    SizedPatches sized = start(plan, layout);
    try (Assembler assembler = new Assembler(model, networks)) {
      for (int round = 0; ; round++) {
        Decision decision =
            round < MOST_ROUNDS
                ? step(assembler, sized, layout.symmetry())
                : new Decision.Stop("Refinement does not converge.");
        if (decision instanceof Decision.LayOut next && ++layouts > goal.mostLayouts()) {
          decision = new Decision.Stop(next.failure());
        }
        if (decision instanceof Decision.Refine next) {
          sized = next.patches();
        } else if (decision instanceof Decision.LayOut next) {
          layout = goal.layOut(next.plan());
          sized = start(next.plan(), layout);
        } else if (decision instanceof Decision.Stop stop) {
          return end(stop, layout, sized);
        }
      }
    } catch (LimitReached limit) {
      if (!goal.hasResult()) {
        throw limit;
      }
      return end(new Decision.Stop(String.valueOf(limit.getMessage())), layout, sized);
    }
  }

  private Ending end(Decision.Stop stop, Layout layout, SizedPatches sized) {
    return new Ending(Deadline.exempt(() -> goal.outcome(stop)), layout.with(sized.patches()));
  }

  private SizedPatches start(LayoutPlan plan, Layout layout) {
    limits.expect(layout.symmetry());
    SizedPatches sized = goal.start(plan, layout);
    log.report(layout.description(), 0, sized.patches().size(), Double.NaN);
    return sized;
  }

  /** Runs one round if it can be afforded, and logs what follows from it. */
  @SuppressWarnings("try") // The reservation only needs to be held.
  private Decision step(Assembler assembler, SizedPatches sized, Symmetry symmetry) {
    Parallel.checkInterrupted();
    Decision instead = goal.beforeRound(sized);
    instead = instead != null ? instead : beyondLimits(sized.patches());
    if (instead != null) {
      return instead;
    }
    RoundCost cost = limits.cost(sized.patches());
    try (MemoryBudget.Reservation unused = MemoryBudget.reserve(cost.bytes());
        Arena arena = new Arena()) {
      double started = log.seconds();
      List<Discretisation> systems =
          assembler.assemble(sized.patches(), cost.interfaces(), symmetry);
      R round = goal.solve(systems, cost.order(), arena);
      if (round == null) {
        return goal.afterRound(null, sized);
      }
      limits.learn(cost, log.seconds() - started);
      Decision decision = goal.afterRound(round, sized);
      if (!decision.note().isEmpty()) {
        int patches = sized.patches().size();
        log.report(decision.note(), round.basisSize(), patches, round.estimates().worst());
      }
      return decision;
    }
  }

  private @Nullable Decision beyondLimits(List<Patch> patches) {
    String excess = limits.excess(patches);
    if (!excess.isEmpty() && !goal.hasResult() && layouts == 0) {
      throw goal.tooLarge("Even a coarse solve would need " + excess);
    }
    if (!excess.isEmpty()) {
      return new Decision.Stop("The next refinement would need " + excess);
    }
    if (!goal.hasResult() || limits.isInTime(patches)) {
      return null;
    }
    return new Decision.Stop(Deadline.current().subject() + " does not allow another refinement.");
  }
}

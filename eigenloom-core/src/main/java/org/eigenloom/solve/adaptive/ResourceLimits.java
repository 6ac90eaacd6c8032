package org.eigenloom.solve.adaptive;

import java.util.List;
import org.eigenloom.algebra.SolverCost;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.core.linalg.MemoryBudget;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.SolveLog;
import org.jspecify.annotations.Nullable;

/** Says whether a round on some patches fits the limits of memory and time, before it starts. */
final class ResourceLimits {
  /** No more patches than these are ever assembled. */
  static final int MOST_PATCHES = 20_000;

  /** A slow machine's operations per second, which stand in until a round has been timed. */
  private static final double SLOW_RATE = 1e10;

  private final Model model;
  private final SolverCost solver;
  private final SolveLog log;
  private final double timeLimit;
  private List<Patch> costed = List.of();
  private @Nullable RoundCost known;
  private Symmetry symmetry = Symmetry.NONE;
  private double rate = SLOW_RATE;

  ResourceLimits(Model model, SolverCost solver, SolveLog log, double timeLimit) {
    this.model = model;
    this.solver = solver;
    this.log = log;
    this.timeLimit = timeLimit;
  }

  /** Takes note that the next patches cover the fundamental domain of a symmetry. */
  void expect(Symmetry other) {
    symmetry = other;
    known = null;
  }

  RoundCost cost(List<Patch> patches) {
    if (known == null || !Patch.areSame(patches, costed)) {
      costed = patches;
      known = RoundCost.of(patches, model, symmetry, solver);
    }
    return known;
  }

  /** Learns the machine's rate from a round that took so many seconds. */
  void learn(RoundCost cost, double seconds) {
    rate = Math.max(SLOW_RATE, cost.operations() / seconds);
  }

  /** Returns whether a first round leaves room for refinement. */
  boolean isCheap(List<Patch> patches) {
    return patches.size() <= MOST_PATCHES
        && MemoryBudget.allows(2 * cost(patches).bytes())
        && cost(patches).operations() < SLOW_RATE * timeLimit;
  }

  /** A larger round runs at up to twice the last one's rate. */
  boolean isInTime(List<Patch> patches) {
    return cost(patches).operations() / rate / 2 <= log.remaining();
  }

  /** Returns the end of a sentence on what a round would need beyond the limit, or nothing. */
  String excess(List<Patch> patches) {
    if (patches.size() > MOST_PATCHES) {
      return "more than " + MOST_PATCHES + " patches.";
    }
    double bytes = cost(patches).bytes();
    return MemoryBudget.allows(bytes) ? "" : MemoryBudget.shortfall(bytes);
  }
}

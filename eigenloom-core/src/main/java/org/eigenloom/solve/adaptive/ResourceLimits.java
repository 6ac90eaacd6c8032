package org.eigenloom.solve.adaptive;

import java.util.List;
import java.util.Locale;
import org.eigenloom.algebra.SolverCost;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.SolveLog;
import org.jspecify.annotations.Nullable;

/** Says whether a round on some patches fits the limits of memory and time, before it starts. */
public final class ResourceLimits {
  /** No more patches than these are ever assembled. */
  static final int MOST_PATCHES = 20_000;

  /** The most memory that one solve's matrices may take, unless the system property says. */
  private static final double DEFAULT_BYTES = 2.8e9;

  /** The system property that sets that limit, in gigabytes. */
  private static final String MEMORY_PROPERTY = "eigenloom.memory";

  /** A slow machine's operations per second, which stand in until a round has been timed. */
  private static final double SLOW_RATE = 1e10;

  private final Model model;
  private final SolverCost solver;
  private final SolveLog log;
  private final double timeLimit;
  private List<Patch> costed = List.of();
  private @Nullable RoundCost known;
  private double rate = SLOW_RATE;

  ResourceLimits(Model model, SolverCost solver, SolveLog log, double timeLimit) {
    this.model = model;
    this.solver = solver;
    this.log = log;
    this.timeLimit = timeLimit;
  }

  /** Returns the bytes that the matrices of one solve may take. */
  public static double memory() {
    String stated = System.getProperty(MEMORY_PROPERTY, "");
    return !stated.isEmpty() && stated.matches("\\d+(\\.\\d+)?")
        ? 1e9 * Double.parseDouble(stated)
        : DEFAULT_BYTES;
  }

  RoundCost cost(List<Patch> patches) {
    if (known == null || !Patch.areSame(patches, costed)) {
      costed = patches;
      known = RoundCost.of(patches, model, solver);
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
        && cost(patches).bytes() < memory() / 2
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
    if (bytes <= memory()) {
      return "";
    }
    String sizes =
        String.format(
            Locale.ROOT,
            "%.1f GB of memory, and the limit is %.1f GB",
            bytes / 1e9,
            memory() / 1e9);
    return sizes + " (the system property " + MEMORY_PROPERTY + " sets it).";
  }
}

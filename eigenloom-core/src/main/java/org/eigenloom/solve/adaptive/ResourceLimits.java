package org.eigenloom.solve.adaptive;

import java.util.List;
import java.util.Locale;
import org.eigenloom.algebra.HermitianEigensolver;
import org.eigenloom.core.text.Words;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.request.Request;
import org.eigenloom.space.selection.OrderSelection;
import org.jspecify.annotations.Nullable;

/** Says whether a round on some patches fits the limits of memory and time, before it starts. */
final class ResourceLimits {
  /** A slow machine's operations per second, which stand in until a round has been timed. */
  private static final double SLOW_RATE = 1e10;

  private final Request request;
  private final boolean complex;
  private final BestResult clock;
  private List<Patch> costed = List.of();
  private @Nullable RoundCost known;
  private double rate = SLOW_RATE;

  ResourceLimits(Request request, boolean complex, BestResult clock) {
    this.request = request;
    this.complex = complex;
    this.clock = clock;
  }

  RoundCost cost(List<Patch> patches) {
    if (known == null || !OrderSelection.isSame(patches, costed)) {
      costed = patches;
      known = RoundCost.of(patches, HermitianEigensolver.largest(request), complex);
    }
    return known;
  }

  /** Learns the machine's rate from a round that began at some time. */
  void learn(RoundCost cost, double started) {
    rate = Math.max(SLOW_RATE, cost.operations() / (clock.seconds() - started));
  }

  /** Returns whether a first round leaves room for refinement. */
  boolean isCheap(List<Patch> patches) {
    return patches.size() <= RoundCost.MOST_PATCHES
        && cost(patches).bytes() < RoundCost.memoryLimit() / 2
        && cost(patches).operations() < SLOW_RATE * request.timeLimit();
  }

  /** Returns whether a round is within both limits. */
  boolean allows(List<Patch> patches) {
    return excess(patches).isEmpty() && isInTime(patches);
  }

  /** A larger round runs at up to twice the last one's rate. */
  boolean isInTime(List<Patch> patches) {
    return clock.seconds() + cost(patches).operations() / rate / 2 <= request.timeLimit();
  }

  String lateness() {
    return "The time limit of "
        + Words.brief(request.timeLimit())
        + " s does not allow another refinement.";
  }

  /** Returns the end of a sentence on what a round would need beyond the limit, or nothing. */
  String excess(List<Patch> patches) {
    if (patches.size() > RoundCost.MOST_PATCHES) {
      return "more than " + RoundCost.MOST_PATCHES + " patches.";
    }
    double bytes = cost(patches).bytes();
    return bytes <= RoundCost.memoryLimit()
        ? ""
        : String.format(
            Locale.ROOT,
            "%.1f GB of memory, and the limit is %.1f GB (the system property %s sets it).",
            bytes / 1e9,
            RoundCost.memoryLimit() / 1e9,
            RoundCost.MEMORY_PROPERTY);
  }
}

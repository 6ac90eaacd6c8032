package org.eigenloom.solve.adaptive;

import java.util.List;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.solve.Outcome;
import org.eigenloom.space.selection.SizedPatches;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link AdaptiveLoop} refines for: it solves and estimates each round, keeps the best
 * result, and decides what follows.
 *
 * @param <R> its rounds
 */
interface Goal<R extends Round> {
  /** Returns the layout for a plan. */
  Layout layOut(LayoutPlan plan);

  /** Returns after how many layouts the solve is given up. */
  int mostLayouts();

  /** Begins on a layout, and returns its first patches. */
  SizedPatches start(LayoutPlan plan, Layout layout);

  /** Returns what to do in place of a round on some patches, or null. */
  @Nullable Decision beforeRound(SizedPatches sized);

  /**
   * Solves each symmetry class and estimates, or returns null if none has anything that is wanted.
   */
  @Nullable R solve(List<Discretisation> systems, EliminationOrder order, Arena arena);

  /** Keeps a round if it is the best so far, and decides what follows it. */
  Decision afterRound(@Nullable R round, SizedPatches sized);

  /** Returns whether any round has given a result. */
  boolean hasResult();

  /** Returns the error for first patches that do not fit, given a sentence on what they need. */
  BadInput tooLarge(String need);

  /** Returns the best result. */
  Outcome outcome(Decision.Stop stop);
}

package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eigenloom.algebra.AlgebraicSolver;
import org.eigenloom.algebra.BlockFactor;
import org.eigenloom.algebra.ClassPairs;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.CoarseProjection;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.estimate.ErrorEstimator;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.modes.ModeClass;

/**
 * Turns the eigenpairs of a round into its result: projects them on the coarse subspace, measures
 * their errors, and rotates each class once more.
 */
final class RoundEstimator {
  private final AlgebraicSolver solver;
  private final ClassSystems classes;
  private final ClassPairs found;
  private final Arena arena;

  /** By the place of each pair among those found. */
  private final double[] values;

  private final Dense modes;
  private final int[][] measured;
  private final Map<Integer, ErrorEstimator> errors = new ConcurrentHashMap<>();

  RoundEstimator(AlgebraicSolver solver, ClassSystems classes, ClassPairs found, Arena arena) {
    this.solver = solver;
    this.classes = classes;
    this.found = found;
    this.arena = arena;
    values = found.pairs().values().clone();
    modes = found.pairs().vectors().copy(arena);
    measured = new int[values.length][];
  }

  /** Returns the round, given what lies beyond the patches and where the continuum begins. */
  AdaptiveRound round(EliminationOrder order, Layout layout, Request request, double continuum) {
    // The orders about an axis share one discretisation, and are measured together.
    int[] owners = new int[values.length];
    for (int i = 0; i < owners.length; i++) {
      owners[i] = found.repeats()[i] ? -1 : layout.symmetry().order() == 1 ? 0 : found.classes()[i];
    }
    Parallel.forEach(
        classes.systems().size(),
        owner -> measure(owner, Vectors.indices(owners, owner), order, layout.exterior()));
    List<Integer> ascending = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      ascending.add(i);
    }
    ascending.sort(Comparator.comparingDouble(i -> values[source(i)]));
    int[] sources = new int[values.length];
    double[] sorted = new double[values.length];
    List<ModeClass> labels = new ArrayList<>();
    for (int i = 0; i < sources.length; i++) {
      sources[i] = source(ascending.get(i));
      sorted[i] = values[sources[i]];
      labels.add(
          new ModeClass(
              classes.classes().get(found.classes()[sources[i]]),
              found.repeats()[ascending.get(i)]));
    }
    Eigenpairs fine = found.pairs().select(sources, arena).with(found.pairs().others());
    List<ErrorBudget> budgets =
        Parallel.map(classes.systems().get(0).elements().size(), patch -> budget(patch, sources));
    var estimates = EigenvalueEstimates.of(sorted, fine, budgets, request, continuum);
    return new AdaptiveRound(
        classes.systems().get(0),
        fine.vectors(),
        modes.select(sources, arena),
        budgets,
        estimates,
        layout.symmetry(),
        labels);
  }

  /** Returns the place of the pair that one is a copy of, or its own. */
  private int source(int place) {
    return found.repeats()[place] ? place - 1 : place;
  }

  private void measure(int owner, int[] places, EliminationOrder order, Exterior exterior) {
    if (places.length == 0) {
      return;
    }
    Discretisation system = classes.systems().get(owner);
    Eigenpairs chosen = found.pairs().select(places, arena);
    Dense vectors =
        system.pencil().isComplex() ? chosen.vectors() : Dense.of(chosen.vectors().real());
    Eigenpairs fine = new Eigenpairs(chosen.values(), vectors, chosen.errors());
    BlockPencil leading = system.coarse(system.pencil());
    Dense remainder;
    try (BlockFactor norm = solver.factorNorm(leading, order, found.pairs().values()[0])) {
      remainder = new CoarseProjection(system.pencil(), leading, norm).remainder(vectors, arena);
    }
    Dense coarse = vectors.copy(arena);
    coarse.add(-1, remainder);
    ErrorEstimator own = ErrorEstimator.of(system, fine, remainder, coarse, exterior, arena);
    errors.put(owner, own);
    int[] parts = new int[places.length];
    for (int i = 0; i < places.length; i++) {
      measured[places[i]] = new int[] {owner, i};
      parts[i] = found.classes()[places[i]];
    }
    for (int part = 0; part < classes.classes().size(); part++) {
      rotate(own, coarse, Vectors.indices(parts, part), places);
    }
  }

  /**
   * Takes the Ritz pairs of one class's coarse modes. If those are not even independent, they are
   * far from converged, and their changes say so.
   */
  private void rotate(ErrorEstimator forms, Dense coarse, int[] members, int[] places) {
    if (members.length == 0) {
      return;
    }
    try (Arena scratch = new Arena()) {
      Dense stiffness = forms.stiffness().select(members, members, scratch);
      Eigenpairs ritz =
          solver.rayleighRitz(stiffness, forms.mass().select(members, members, scratch), scratch);
      if (ritz != null) {
        Dense turned = coarse.select(members, scratch).times(ritz.vectors(), scratch);
        for (int i = 0; i < members.length; i++) {
          values[places[members[i]]] = ritz.values()[i];
          modes.columnBlock(places[members[i]], 1).copyFrom(turned.columnBlock(i, 1));
        }
      }
    }
  }

  private ErrorBudget budget(int patch, int[] sources) {
    ErrorBudget all = ErrorBudget.empty(sources.length);
    boolean rough = false;
    for (int i = 0; i < sources.length; i++) {
      int[] place = measured[sources[i]];
      ErrorBudget own = Objects.requireNonNull(errors.get(place[0])).budgets().get(patch);
      own.copy(place[1], all, i);
      rough |= own.rough();
    }
    return all.withRough(rough);
  }
}

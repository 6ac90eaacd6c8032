package org.eigenloom.solve.fixed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eigenloom.algebra.DensePencil;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.ShiftSearch;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Lapack;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.modes.NetworkModes;
import org.eigenloom.space.global.NetworkSubspace;
import org.eigenloom.space.training.Loss;

/**
 * One run of the subspace method (Algorithms 2 and 3 of the paper): train, reduce, project, solve.
 *
 * <p>A last Rayleigh-Ritz step on the eigenfunctions themselves, on a finer rule, removes the
 * rounding of the large eigenproblem and makes them orthonormal beyond the solve's own points.
 *
 * @param eigenvalues ascending; fewer than asked if the basis is too small
 * @param next the Galerkin problem's eigenvalue after them, or its last
 * @param modes the eigenfunctions, with either sign
 * @param basisSize K, the order of the Galerkin matrices
 * @param stiffnessCondition the condition number of the stiffness matrix
 * @param massCondition that of the mass matrix
 */
record SubspaceMethod(
    double[] eigenvalues,
    double next,
    NetworkModes modes,
    int basisSize,
    double stiffnessCondition,
    double massCondition) {

  /** Enough to move every point, and to show an eigenfunction that slips between them. */
  private static final double FINER = 1.25;

  /** The loss keeps three tables of at most this many values and derivatives, 2.4 GB in all. */
  private static final double MOST_SAMPLES = 1e8;

  static SubspaceMethod of(Model model, Request request, MethodRecipe recipe, SolveLog log) {
    BoxForms projection = BoxForms.of(model, recipe.grid(), recipe.envelopes(), 1);
    if (projection.rule().size() < request.count()) {
      throw new BadInput(
          "method.points",
          "The quadrature has fewer points than eigenvalues are asked for. Use more.");
    }
    int columns = recipe.envelopes().size() * request.count();
    double samples = (1.0 + model.dimension()) * projection.rule().size() * columns;
    if (samples > MOST_SAMPLES) {
      throw new BadInput(
          "method.points",
          "So many points, envelopes and eigenvalues do not fit in memory together. Use fewer of one.");
    }
    try (Arena arena = new Arena()) {
      BoxForms training = projection.forTraining(recipe.envelopes(), request.count());
      Rule rule = training.everywhere();
      Function<Arena, Loss> loss = room -> training.loss(recipe.envelopes(), request.count(), room);
      NetworkSubspace outputs = recipe.train(rule, columns, loss, request.seed(), log, arena);
      NetworkSubspace basis =
          switch (recipe.basis()) {
            case POD -> FeaturePod.pod(recipe, outputs.network(), projection.rule(), arena);
            case FEATURES -> FeaturePod.none(recipe, outputs.network(), arena);
            case OUTPUTS -> FeaturePod.orthonormal(outputs, projection.rule(), arena);
          };
      log.report("Projecting onto the trained basis.", basis.size(), Double.NaN);
      Forms forms = projection.forms(basis, arena);
      boolean unreduced = recipe.basis() == MethodSettings.Basis.FEATURES;
      Eigenpairs pairs = unreduced ? general(forms, arena) : definite(forms, arena);
      int count = Math.min(request.count(), pairs.size());
      OptionalDouble near = request.near();
      int first =
          near.isEmpty() ? 0 : Eigenpairs.nearestRun(pairs.values(), count, near.getAsDouble());
      double next = pairs.values()[Math.min(first + count, pairs.size() - 1)];
      pairs = pairs.select(Eigenpairs.run(first, count), arena);
      NetworkSubspace modes = basis.combine(pairs.vectors().real(), arena);
      if (!unreduced) {
        BoxForms finer = BoxForms.of(model, recipe.grid(), recipe.envelopes(), FINER);
        pairs = definite(finer.forms(modes, arena), arena);
        modes = modes.combine(pairs.vectors().real(), arena);
      }
      NetworkModes result = NetworkModes.of((Extent.Box) model.extent(), recipe.grid(), modes);
      double stiffness = condition(forms.stiffness(arena));
      double mass = condition(forms.mass().copy(arena));
      return new SubspaceMethod(pairs.values(), next, result, basis.size(), stiffness, mass);
    }
  }

  /** Returns all pairs, or the finite ones where the density vanishes on a part of the domain. */
  private static Eigenpairs definite(Forms forms, Arena arena) {
    Dense mass = forms.mass();
    int size = mass.rows();
    if (size > 0) {
      Dense stiffness = forms.stiffness(arena);
      Eigenpairs pairs = DensePencil.all(stiffness, mass, arena);
      if (pairs == null) {
        double scale = Math.abs(stiffness.real().get(0, 0) / mass.real().get(0, 0));
        ShiftSearch shifts = new ShiftSearch(0, scale);
        pairs = shifts.search(shift -> DensePencil.lowest(stiffness, mass, shift, size, arena));
      }
      if (pairs != null && pairs.size() > 0) {
        return pairs;
      }
    }
    throw new BadInput(
        "method",
        "The Galerkin matrices of this basis are singular. Use a larger gamma, more points, or envelopes that reach into the domain.");
  }

  /** Returns the real, finite pairs that the QZ iteration finds, spurious ones included. */
  private static Eigenpairs general(Forms forms, Arena arena) {
    int size = forms.mass().rows();
    Dense vectors = Dense.blank(size, size, false, arena);
    Matrix stiffness = forms.stiffness(arena).real();
    double[] values =
        Lapack.eigenGeneral(stiffness, forms.mass().copy(arena).real(), vectors.real());
    double[] masses = vectors.dots(forms.mass().times(vectors, arena));
    vectors.scaleColumns(Vectors.inverseRoots(masses));
    IntStream finite =
        IntStream.range(0, size).filter(i -> Double.isFinite(values[i]) && masses[i] > 0);
    Comparator<Integer> byValue = Comparator.comparingDouble(i -> values[i]);
    int[] order = finite.boxed().sorted(byValue).mapToInt(Integer::intValue).toArray();
    return new Eigenpairs(values, vectors).select(order, arena);
  }

  private static double condition(Dense spoiled) {
    var sizes =
        Arrays.stream(Lapack.eigenvalues(spoiled.real())).map(Math::abs).summaryStatistics();
    return sizes.getMax() / sizes.getMin();
  }
}

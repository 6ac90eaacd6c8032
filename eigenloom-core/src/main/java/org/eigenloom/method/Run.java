package org.eigenloom.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eigenloom.eigen.Pairs;
import org.eigenloom.eigen.Pencil;
import org.eigenloom.galerkin.Forms;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Blas.Op;
import org.eigenloom.linalg.Dense;
import org.eigenloom.linalg.Lapack;
import org.eigenloom.linalg.Matrix;
import org.eigenloom.model.BadInput;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Model;
import org.eigenloom.model.Request;
import org.eigenloom.network.Network;
import org.eigenloom.quadrature.Rule;
import org.eigenloom.training.TraceLoss;
import org.eigenloom.training.Training;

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
record Run(
    double[] eigenvalues,
    double next,
    Expansion modes,
    int basisSize,
    double stiffnessCondition,
    double massCondition) {

  /** Enough to move every point, and to show an eigenfunction that slips between them. */
  private static final double FINER = 1.25;

  /** The powers of ten through which a shift below the lowest eigenvalue is sought. */
  private static final int MOST_SHIFTS = 8;

  /** The loss keeps three tables of at most this many values and derivatives, 2.4 GB in all. */
  private static final double MOST_SAMPLES = 1e8;

  static Run of(Model model, Request request, Recipe recipe, Journal journal) {
    Projection projection = Projection.of(model, recipe.grid(), recipe.envelopes(), 1);
    if (projection.rule().size() < request.count()) {
      throw new BadInput(
          "method.points",
          "The quadrature has fewer points than eigenvalues are asked for. Use more.");
    }
    double samples =
        (1.0 + model.dimension())
            * projection.rule().size()
            * recipe.envelopes().size()
            * request.count();
    if (samples > MOST_SAMPLES) {
      throw new BadInput(
          "method.points",
          "So many points, envelopes and eigenvalues do not fit in memory together. Use fewer of one.");
    }
    try (Arena arena = new Arena()) {
      Subspace outputs = train(projection, request, recipe, journal, arena);
      Subspace basis =
          switch (recipe.basis()) {
            case POD -> Reduction.pod(recipe, outputs.network(), projection.rule(), arena);
            case FEATURES -> Reduction.none(recipe, outputs.network(), arena);
            case OUTPUTS -> orthonormal(outputs, projection, arena);
          };
      journal.report("Projecting onto the trained basis.", basis.size(), Double.NaN);
      Forms forms = projection.forms(basis, arena);
      boolean unreduced = recipe.basis() == Recipe.Basis.FEATURES;
      Pairs pairs = unreduced ? general(forms, arena) : definite(forms, arena);
      int count = Math.min(request.count(), pairs.size());
      int first =
          request.near().isPresent()
              ? Pairs.nearestRun(pairs.values(), count, request.near().getAsDouble())
              : 0;
      double next = pairs.values()[Math.min(first + count, pairs.size() - 1)];
      pairs = pairs.select(Pairs.run(first, count), arena);
      Subspace modes = basis.combine(pairs.vectors().real(), arena);
      if (!unreduced) {
        pairs =
            definite(
                Projection.of(model, recipe.grid(), recipe.envelopes(), FINER).forms(modes, arena),
                arena);
        modes = modes.combine(pairs.vectors().real(), arena);
      }
      return new Run(
          pairs.values(),
          next,
          Expansion.of((Extent.Box) model.extent(), recipe.grid(), modes),
          basis.size(),
          condition(forms.stiffness(arena)),
          condition(forms.mass().copy(arena)));
    }
  }

  /** Returns the network's k outputs after training. */
  private static Subspace train(
      Projection projection, Request request, Recipe recipe, Journal journal, Arena arena) {
    Network network = recipe.network();
    int columns = recipe.envelopes().size() * request.count();
    SplittableRandom random = new SplittableRandom(request.seed()).split();
    Matrix weights =
        arena.of(
            network.width(),
            columns,
            random.doubles((long) network.width() * columns, -1, 1).toArray());
    if (recipe.plan().mostEpochs() > 0) {
      try (Arena scratch = new Arena()) {
        Rule rule = projection.everywhere();
        List<double[][]> envelopes =
            recipe.envelopes().stream().map(envelope -> envelope.evaluate(rule.points())).toList();
        TraceLoss loss = new TraceLoss(projection.weights(), envelopes, request.count(), scratch);
        var batch =
            new Training.Batch(recipe.frame().inputs(rule.points(), scratch), rule.size(), loss);
        Training training = new Training(network, weights, batch, recipe.plan(), scratch);
        journal.train(training);
        network = training.network();
        weights.copyFrom(training.outputWeights());
      }
    }
    return new Subspace(recipe.frame(), network, recipe.envelopes(), weights);
  }

  private static Subspace orthonormal(Subspace outputs, Projection projection, Arena arena) {
    return outputs.combine(Reduction.orthonormalise(outputs, projection.rule(), arena), arena);
  }

  /** Returns all pairs, or the finite ones where the density vanishes on a part of the domain. */
  private static Pairs definite(Forms forms, Arena arena) {
    int size = forms.mass().rows();
    if (size > 0) {
      Dense stiffness = forms.stiffness(arena);
      Pairs pairs = Pencil.all(stiffness, forms.mass(), arena);
      double shift = -Math.abs(stiffness.real().get(0, 0) / forms.mass().real().get(0, 0));
      for (int attempt = 0; pairs == null && attempt < MOST_SHIFTS; attempt++) {
        pairs = Pencil.lowest(stiffness, forms.mass(), shift * Math.pow(10, attempt), size, arena);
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
  private static Pairs general(Forms forms, Arena arena) {
    int size = forms.mass().rows();
    Dense vectors = Dense.blank(size, size, false, arena);
    double[] values =
        Lapack.eigenGeneral(
            forms.stiffness(arena).real(), forms.mass().copy(arena).real(), vectors.real());
    double[] masses = vectors.dots(Dense.product(forms.mass(), Op.N, vectors, Op.N, arena));
    vectors.scaleColumns(
        Arrays.stream(masses).map(mass -> 1 / Math.sqrt(Math.abs(mass))).toArray());
    int[] order =
        IntStream.range(0, size)
            .filter(i -> Double.isFinite(values[i]) && masses[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Pairs(values, vectors, new double[size]).select(order, arena);
  }

  private static double condition(Dense spoiled) {
    var sizes =
        Arrays.stream(Lapack.eigenvalues(spoiled.real())).map(Math::abs).summaryStatistics();
    return sizes.getMax() / sizes.getMin();
  }
}

package org.eigenloom.solve.source;

import java.util.List;
import java.util.function.Function;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.solve.SolveLog;
import org.eigenloom.solve.fixed.FeaturePod;
import org.eigenloom.solve.fixed.MethodRecipe;
import org.eigenloom.solve.modes.NetworkModes;
import org.eigenloom.space.global.NetworkSubspace;
import org.eigenloom.space.network.Network;
import org.eigenloom.space.pod.Pod;
import org.eigenloom.space.training.Loss;

/**
 * One run of the paper's Algorithm 1: train the network on the residual with its output weights
 * fixed, and then minimise the same residual over the span of its features.
 *
 * @param unknowns u and its flux, over the unit
 * @param unit about the size of the solution
 * @param basisSize the number of POD modes
 */
record LeastSquaresFit(NetworkModes unknowns, double unit, int basisSize) {

  /** The root mean squares of the residual and of u, both over the unit. */
  record Norms(double residual, double solution) {}

  static LeastSquaresFit of(
      Extent.Box box,
      List<FirstOrderSystem> systems,
      MethodRecipe recipe,
      long seed,
      SolveLog log) {
    double unit = ResidualLoss.unit(systems);
    Rule rule = Rule.join(systems.stream().map(FirstOrderSystem::rule).toList());
    try (Arena arena = new Arena()) {
      Function<Arena, Loss> loss = room -> new ResidualLoss(systems, unit);
      Network network = recipe.train(rule, 1 + box.dimension(), loss, seed, log, arena).network();
      NetworkSubspace basis = FeaturePod.pod(recipe, network, recipe.grid().rule(1), arena);
      int size = (1 + box.dimension()) * basis.size();
      Pod.Tiles rows =
          (index, room) ->
              systems.get(index).rows(basis.sample(systems.get(index).rule().points(), room), room);
      Matrix factor = Pod.factor(systems.size(), rows, size + 1, arena);
      Matrix coefficients = arena.blank(size, 1);
      Blas.copy(1 / unit, factor.block(0, size, size, 1), Op.N, coefficients);
      Blas.solveLeft(factor.block(0, 0, size, size), Op.N, coefficients);
      if (!Double.isFinite(coefficients.get(0, 0))) {
        throw new BadInput(
            "method.points", "The points do not determine a solution in this basis. Use more.");
      }
      NetworkSubspace unknowns =
          basis.combine(coefficients.reshape(basis.size(), 1 + box.dimension()), arena);
      return new LeastSquaresFit(NetworkModes.of(box, recipe.grid(), unknowns), unit, basis.size());
    }
  }

  /** Measures the fit on other systems than it was made for. */
  Norms norms(List<FirstOrderSystem> systems, double volume) {
    try (Arena arena = new Arena()) {
      NetworkSubspace functions = unknowns.subspace(arena);
      double residual = 0;
      double solution = 0;
      for (double[] squares : Parallel.map(systems, system -> squares(functions, system))) {
        residual += squares[0];
        solution += squares[1] / volume;
      }
      return new Norms(Math.sqrt(residual), Math.sqrt(solution));
    }
  }

  private double[] squares(NetworkSubspace functions, FirstOrderSystem system) {
    try (Arena arena = new Arena()) {
      Matrix samples = functions.sample(system.rule().points(), arena);
      double squares = 0;
      for (int i = 0; i < system.rule().size() && system.isInside(); i++) {
        squares += system.rule().weights()[i] * samples.get(i, 0) * samples.get(i, 0);
      }
      return new double[] {new ResidualLoss(List.of(system), unit).value(samples), squares};
    }
  }

  /** Returns u alone, in the problem's units. */
  NetworkModes solution() {
    try (Arena arena = new Arena()) {
      Matrix first = arena.zeros(unknowns.count(), 1);
      first.set(0, 0, unit);
      return NetworkModes.of(
          unknowns.box(), unknowns.grid(), unknowns.subspace(arena).combine(first, arena));
    }
  }
}

package org.eigenloom.source;

import java.util.List;
import java.util.SplittableRandom;
import org.eigenloom.basis.Pod;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Blas;
import org.eigenloom.linalg.Blas.Op;
import org.eigenloom.linalg.Matrix;
import org.eigenloom.linalg.Parallel;
import org.eigenloom.method.Expansion;
import org.eigenloom.method.Journal;
import org.eigenloom.method.Recipe;
import org.eigenloom.method.Reduction;
import org.eigenloom.method.Subspace;
import org.eigenloom.model.BadInput;
import org.eigenloom.model.Extent;
import org.eigenloom.network.Network;
import org.eigenloom.quadrature.Rule;
import org.eigenloom.training.Training;

/**
 * One run of the paper's Algorithm 1: train the network on the residual with its output weights
 * fixed, and then minimise the same residual over the span of its features.
 *
 * @param unknowns u and its flux, over the unit
 * @param unit about the size of the solution
 * @param basisSize the number of POD modes
 */
record Fit(Expansion unknowns, double unit, int basisSize) {

  /** The root mean squares of the residual and of u, both over the unit. */
  record Norms(double residual, double solution) {}

  static Fit of(Extent.Box box, List<Block> blocks, Recipe recipe, long seed, Journal journal) {
    double unit = ResidualLoss.unit(blocks);
    Network network = train(blocks, unit, recipe, seed, journal);
    try (Arena arena = new Arena()) {
      Subspace basis = Reduction.pod(recipe, network, recipe.grid().rule(1), arena);
      int size = (1 + box.dimension()) * basis.size();
      Pod.Tiles rows =
          (index, room) ->
              blocks.get(index).rows(basis.sample(blocks.get(index).rule().points(), room), room);
      Matrix factor = Pod.factor(blocks.size(), rows, size + 1, arena);
      Matrix coefficients = arena.blank(size, 1);
      Blas.copy(1 / unit, factor.block(0, size, size, 1), Op.N, coefficients);
      Blas.solveLeft(factor.block(0, 0, size, size), Op.N, coefficients);
      if (!Double.isFinite(coefficients.get(0, 0))) {
        throw new BadInput(
            "method.points", "The points do not determine a solution in this basis. Use more.");
      }
      Subspace unknowns =
          basis.combine(coefficients.reshape(basis.size(), 1 + box.dimension()), arena);
      return new Fit(Expansion.of(box, recipe.grid(), unknowns), unit, basis.size());
    }
  }

  private static Network train(
      List<Block> blocks, double unit, Recipe recipe, long seed, Journal journal) {
    Rule rule = Rule.join(blocks.stream().map(Block::rule).toList());
    int width = recipe.network().width();
    int outputs = 1 + rule.dimension();
    try (Arena arena = new Arena()) {
      double[] weights =
          new SplittableRandom(seed).split().doubles((long) width * outputs, -1, 1).toArray();
      var batch =
          new Training.Batch(
              recipe.frame().inputs(rule.points(), arena),
              rule.size(),
              new ResidualLoss(blocks, unit));
      Training training =
          new Training(
              recipe.network(), arena.of(width, outputs, weights), batch, recipe.plan(), arena);
      journal.train(training);
      return training.network();
    }
  }

  /** Measures the fit on other blocks than it was made for. */
  Norms norms(List<Block> blocks, double volume) {
    try (Arena arena = new Arena()) {
      Subspace functions = unknowns.subspace(arena);
      double residual = 0;
      double solution = 0;
      for (double[] squares : Parallel.map(blocks.size(), i -> squares(functions, blocks.get(i)))) {
        residual += squares[0];
        solution += squares[1] / volume;
      }
      return new Norms(Math.sqrt(residual), Math.sqrt(solution));
    }
  }

  private double[] squares(Subspace functions, Block block) {
    try (Arena arena = new Arena()) {
      Matrix samples = functions.sample(block.rule().points(), arena);
      double squares = 0;
      for (int i = 0; i < block.rule().size() && block.isInside(); i++) {
        squares += block.rule().weights()[i] * samples.get(i, 0) * samples.get(i, 0);
      }
      return new double[] {new ResidualLoss(List.of(block), unit).value(samples), squares};
    }
  }

  /** Returns u alone, in the problem's units. */
  Expansion solution() {
    try (Arena arena = new Arena()) {
      Matrix first = arena.zeros(unknowns.count(), 1);
      first.set(0, 0, unit);
      return Expansion.of(
          unknowns.box(), unknowns.grid(), unknowns.subspace(arena).combine(first, arena));
    }
  }
}

package org.eigenloom.training;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Blas;
import org.eigenloom.linalg.Blas.Op;
import org.eigenloom.linalg.Matrix;
import org.eigenloom.linalg.Parallel;
import org.eigenloom.network.Layer;
import org.eigenloom.network.Network;

/**
 * One thread's share of the forward and backward passes. Each tile of points goes through all
 * layers while it is in the cache. A lane has its own gradient, so sums have a fixed order.
 */
final class Lane {

  /** The layers' outputs and slopes for one tile, which the backward pass needs. */
  private record Tape(List<Matrix> outputs, List<double[][]> slopes) {}

  /** Views for some points: of the inputs, of each block of the outputs, and of work space. */
  private record Tile(
      int points,
      Matrix inputs,
      List<Matrix> results,
      Tape tape,
      List<Matrix> features,
      List<Matrix> adjoints,
      List<Matrix> featureAdjoints) {}

  private final Parameters parameters;
  private final Parameters gradient;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Tile> tiles = new ArrayList<>();
  private final List<Matrix> adjoints = new ArrayList<>();
  private final boolean remembers;
  private final Arena arena;

  /**
   * Unless the lane remembers, its tiles share one tape, and are computed again on the way back.
   */
  Lane(Network shape, Parameters parameters, boolean remembers, Arena arena) {
    this.parameters = parameters;
    this.remembers = remembers;
    this.arena = arena;
    gradient = Parameters.zeros(shape, parameters.outputWeights().columns(), arena);
    for (Layer layer : shape.layers()) {
      stages.add(new Stage(shape.activation(), layer.outputs()));
    }
  }

  /** Adds a tile, no larger than the first, given its inputs and the blocks for its outputs. */
  void add(Matrix inputs, List<Matrix> results) {
    int points = results.get(0).rows();
    int columns = inputs.columns();
    Tape tape = new Tape(new ArrayList<>(), new ArrayList<>());
    List<Matrix> views = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      int width = parameters.biases().get(i).rows();
      if (tiles.isEmpty()) {
        adjoints.add(arena.blank(width, columns));
      }
      views.add(adjoints.get(i).columnBlock(0, columns));
      if (remembers || tiles.isEmpty()) {
        tape.outputs.add(arena.blank(width, columns));
        tape.slopes.add(Stage.slopes(width, points));
      } else {
        tape.outputs.add(tiles.get(0).tape.outputs.get(i).columnBlock(0, columns));
        tape.slopes.add(tiles.get(0).tape.slopes.get(i));
      }
    }
    List<Matrix> features = blocks(tape.outputs, points);
    tiles.add(new Tile(points, inputs, results, tape, features, views, blocks(views, points)));
  }

  private static List<Matrix> blocks(List<Matrix> layers, int points) {
    Matrix last = layers.get(layers.size() - 1);
    List<Matrix> blocks = new ArrayList<>();
    for (int first = 0; first < last.columns(); first += points) {
      blocks.add(last.columnBlock(first, points));
    }
    return blocks;
  }

  /** Writes the network's outputs at this lane's points. */
  void forward() {
    for (int i = 0; i < stages.size(); i++) {
      stages.get(i).begin(parameters.biases().get(i));
    }
    for (Tile tile : tiles) {
      Parallel.checkInterrupted();
      record(tile);
      for (int block = 0; block < tile.results.size(); block++) {
        Matrix features = tile.features.get(block);
        Blas.gemm(1, features, Op.T, parameters.outputWeights(), Op.N, 0, tile.results.get(block));
      }
    }
  }

  private void record(Tile tile) {
    Matrix input = tile.inputs;
    for (int i = 0; i < stages.size(); i++) {
      Matrix output = tile.tape.outputs.get(i);
      Blas.gemm(1, parameters.weights().get(i), Op.T, input, Op.N, 0, output);
      stages.get(i).forward(output, tile.points, tile.tape.slopes.get(i));
      input = output;
    }
  }

  /** Computes the gradient, once the loss has replaced the outputs by its derivatives. */
  void backward(boolean withOutputWeights) {
    // The last tile comes first, as it may still be in the cache.
    for (int index = tiles.size() - 1; index >= 0; index--) {
      Tile tile = tiles.get(index);
      double kept = index == tiles.size() - 1 ? 0 : 1;
      if (!remembers) {
        record(tile);
      }
      for (int block = 0; block < tile.results.size(); block++) {
        Matrix result = tile.results.get(block);
        Matrix adjoint = tile.featureAdjoints.get(block);
        Blas.gemm(1, parameters.outputWeights(), Op.N, result, Op.T, 0, adjoint);
        if (withOutputWeights) {
          Matrix sum = gradient.outputWeights();
          Blas.gemm(1, tile.features.get(block), Op.N, result, Op.N, block == 0 ? kept : 1, sum);
        }
      }
      unwind(tile, kept);
    }
    for (int i = 0; i < stages.size(); i++) {
      stages.get(i).end(gradient.biases().get(i));
    }
  }

  private void unwind(Tile tile, double kept) {
    for (int i = stages.size() - 1; i >= 0; i--) {
      Matrix adjoint = tile.adjoints.get(i);
      Matrix input = i == 0 ? tile.inputs : tile.tape.outputs.get(i - 1);
      stages
          .get(i)
          .backward(adjoint, tile.tape.outputs.get(i), tile.points, tile.tape.slopes.get(i));
      Blas.gemm(1, input, Op.N, adjoint, Op.T, kept, gradient.weights().get(i));
      if (i > 0) {
        Blas.gemm(1, parameters.weights().get(i), Op.N, adjoint, Op.N, 0, tile.adjoints.get(i - 1));
      }
    }
  }

  /** Returns this lane's part of the gradient, as one column. */
  Matrix gradient() {
    return gradient.all();
  }
}

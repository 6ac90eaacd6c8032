package org.eigenloom.space.training;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.space.network.Layer;
import org.eigenloom.space.network.Network;

/**
 * One thread's share of the forward and backward passes. Each tile of points goes through all
 * layers while it is in the cache. A lane has its own gradient, so sums have a fixed order.
 */
final class TrainingLane {

  /**
   * One layer's work on one tile.
   *
   * @param output the layer's outputs, which the backward pass needs
   * @param slopes the activation's slopes, likewise
   * @param adjoint room for the loss's derivatives with respect to the outputs
   * @param sums computes the weighted sums
   * @param gradient computes the gradient of the weights
   * @param pullbacks compute the adjoint from that of the next layer, or of the network's outputs
   */
  private record Work(
      Matrix output,
      double[][] slopes,
      Matrix adjoint,
      PanelProduct sums,
      PanelProduct gradient,
      List<PanelProduct> pullbacks) {}

  /** The features and the network's outputs are listed block by block. */
  private record TileWork(
      int points, List<Work> layers, List<Matrix> features, List<Matrix> results) {}

  private final ParameterVector parameters;
  private final ParameterVector gradient;
  private final List<Matrix> transposed = new ArrayList<>();
  private final List<LayerStage> stages = new ArrayList<>();
  private final List<TileWork> tiles = new ArrayList<>();
  private final boolean stores;
  private final Arena arena;

  /** Unless it stores the layers' outputs, a lane computes them again in the backward pass. */
  TrainingLane(Network shape, ParameterVector parameters, boolean stores, Arena arena) {
    this.parameters = parameters;
    this.stores = stores;
    this.arena = arena;
    gradient = ParameterVector.zeros(shape, parameters.outputWeights().columns(), arena);
    for (Layer layer : shape.layers()) {
      stages.add(new LayerStage(shape.activation(), layer.outputs()));
      transposed.add(arena.blank(layer.outputs(), layer.inputs()));
    }
  }

  /** Adds a tile, no larger than the first, given its inputs and the blocks for its outputs. */
  void add(Matrix inputs, List<Matrix> results) {
    TileWork tile =
        new TileWork(results.get(0).rows(), new ArrayList<>(), new ArrayList<>(), results);
    Work last = work(0, inputs, tile.points);
    tile.layers.add(last);
    for (int i = 1; i < stages.size(); i++) {
      Work next = work(i, last.output, tile.points);
      last.pullbacks.add(
          new PanelProduct(parameters.weights().get(i), next.adjoint, Op.N, last.adjoint));
      tile.layers.add(next);
      last = next;
    }
    for (int block = 0; block < results.size(); block++) {
      Matrix adjoint = last.adjoint.columnBlock(block * tile.points, tile.points);
      last.pullbacks.add(
          new PanelProduct(parameters.outputWeights(), results.get(block), Op.T, adjoint));
      tile.features.add(last.output.columnBlock(block * tile.points, tile.points));
    }
    tiles.add(tile);
  }

  private Work work(int layer, Matrix input, int points) {
    int width = transposed.get(layer).rows();
    int columns = input.columns();
    Work first = tiles.isEmpty() ? null : tiles.get(0).layers.get(layer);
    Work shared = stores ? null : first;
    Matrix output =
        shared == null ? arena.blank(width, columns) : shared.output.columnBlock(0, columns);
    Matrix adjoint =
        first == null ? arena.blank(width, columns) : first.adjoint.columnBlock(0, columns);
    double[][] slopes = shared == null ? LayerStage.slopes(width, points) : shared.slopes;
    PanelProduct sums = new PanelProduct(transposed.get(layer), input, Op.N, output);
    PanelProduct update = new PanelProduct(input, adjoint, Op.T, gradient.weights().get(layer));
    return new Work(output, slopes, adjoint, sums, update, new ArrayList<>());
  }

  /** Writes the network's outputs at this lane's points. */
  void forward() {
    for (int i = 0; i < stages.size(); i++) {
      stages.get(i).begin(parameters.biases().get(i));
      Blas.copy(1, parameters.weights().get(i), Op.T, transposed.get(i));
    }
    for (TileWork tile : tiles) {
      Parallel.checkInterrupted();
      forward(tile);
      for (int block = 0; block < tile.results.size(); block++) {
        Matrix features = tile.features.get(block);
        Blas.gemm(1, features, Op.T, parameters.outputWeights(), Op.N, 0, tile.results.get(block));
      }
    }
  }

  private void forward(TileWork tile) {
    for (int i = 0; i < stages.size(); i++) {
      Work work = tile.layers.get(i);
      work.sums.run(false);
      stages.get(i).forward(work.output, tile.points, work.slopes);
    }
  }

  /** Computes the gradient, once the loss has replaced the outputs by its derivatives. */
  void backward(boolean withOutputWeights) {
    // The last tile comes first, as it may still be in the cache.
    for (int index = tiles.size() - 1; index >= 0; index--) {
      TileWork tile = tiles.get(index);
      boolean adds = index < tiles.size() - 1;
      if (!stores) {
        forward(tile);
      }
      for (int block = 0; block < tile.results.size() && withOutputWeights; block++) {
        double kept = adds || block > 0 ? 1 : 0;
        Matrix result = tile.results.get(block);
        gradient.outputWeights().gemm(1, tile.features.get(block), result, kept);
      }
      backward(tile, adds);
    }
    for (int i = 0; i < stages.size(); i++) {
      stages.get(i).end(gradient.biases().get(i));
    }
  }

  private void backward(TileWork tile, boolean adds) {
    for (int i = stages.size() - 1; i >= 0; i--) {
      Work work = tile.layers.get(i);
      for (int k = 0; k < work.pullbacks.size(); k++) {
        work.pullbacks.get(k).run(false);
      }
      stages.get(i).backward(work.adjoint, work.output, tile.points, work.slopes);
      work.gradient.run(adds);
    }
  }

  /** Returns this lane's part of the gradient, as one column. */
  Matrix gradient() {
    return gradient.all();
  }
}

package org.eigenloom.space.training;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.network.Layer;
import org.eigenloom.space.network.Network;

/**
 * A network's numbers, or a gradient with respect to them, as one vector with views of its parts.
 *
 * @param all each layer's weights and biases, and last the output weights
 * @param weights inputs x neurons for each layer
 * @param biases a column for each layer
 * @param outputWeights features x outputs
 */
record ParameterVector(
    Matrix all, List<Matrix> weights, List<Matrix> biases, Matrix outputWeights) {

  /** Returns zeros in the shape of a network with so many outputs. */
  static ParameterVector zeros(Network shape, int outputs, Arena arena) {
    int size = shape.width() * outputs;
    for (Layer layer : shape.layers()) {
      size += layer.weights().length + layer.outputs();
    }
    Matrix all = arena.zeros(size, 1);
    List<Matrix> weights = new ArrayList<>();
    List<Matrix> biases = new ArrayList<>();
    int start = 0;
    for (Layer layer : shape.layers()) {
      int count = layer.weights().length;
      weights.add(all.rowBlock(start, count).reshape(layer.inputs(), layer.outputs()));
      biases.add(all.rowBlock(start + count, layer.outputs()));
      start += count + layer.outputs();
    }
    Matrix last = all.rowBlock(start, size - start).reshape(shape.width(), outputs);
    return new ParameterVector(all, weights, biases, last);
  }

  /** Returns a copy of a network's numbers. */
  static ParameterVector of(Network network, Matrix outputWeights, Arena arena) {
    ParameterVector copy = zeros(network, outputWeights.columns(), arena);
    for (int i = 0; i < network.layers().size(); i++) {
      Layer layer = network.layers().get(i);
      copy.weights.get(i).write(0, 0, layer.inputs(), layer.outputs(), layer.weights());
      copy.biases.get(i).write(0, layer.biases());
    }
    copy.outputWeights.copyFrom(outputWeights);
    return copy;
  }

  /** Returns a copy of the layers. */
  List<Layer> layers() {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < weights.size(); i++) {
      layers.add(new Layer(weights.get(i).toArray(), biases.get(i).toArray()));
    }
    return layers;
  }
}

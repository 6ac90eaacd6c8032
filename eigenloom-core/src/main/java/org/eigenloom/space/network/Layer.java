package org.eigenloom.space.network;

import java.util.SplittableRandom;

/**
 * An affine map. Layers are shared, so nobody may write to the arrays.
 *
 * @param weights the weight from input i to neuron j at {@code i + j * inputs()}
 * @param biases one for each neuron
 */
public record Layer(double[] weights, double[] biases) {

  /** Checks that every neuron has the same number of weights. */
  public Layer {
    if (biases.length == 0 || weights.length == 0 || weights.length % biases.length != 0) {
      throw new IllegalArgumentException("A layer's weights do not match its biases.");
    }
  }

  /** Draws weights and biases uniformly within scale / sqrt(inputs); PyTorch's scale is 1. */
  static Layer random(int inputs, int outputs, double scale, SplittableRandom random) {
    double bound = scale / Math.sqrt(inputs);
    return new Layer(uniform(inputs * outputs, bound, random), uniform(outputs, bound, random));
  }

  private static double[] uniform(int size, double bound, SplittableRandom random) {
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = bound * (2 * random.nextDouble() - 1);
    }
    return values;
  }

  /** Returns the number of inputs. */
  public int inputs() {
    return weights.length / biases.length;
  }

  /** Returns the number of neurons. */
  public int outputs() {
    return biases.length;
  }
}

package org.eigenloom.space.network;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;

/**
 * A fully connected network whose last layer, the subspace layer, gives the M features from which a
 * basis is made. Every layer applies the activation. Derivatives are carried forward beside the
 * values, so they are exact and cost no extra matrix product.
 *
 * @param layers any number of hidden layers, and then the subspace layer
 * @param activation the function of every neuron
 */
public record Network(List<Layer> layers, Activation activation) {

  /** Long enough for vector loops to pay, and short enough for three arrays in the first cache. */
  private static final int RUN = 1536;

  /** Checks that each layer takes what the one before gives. */
  public Network {
    layers = List.copyOf(layers);
    if (layers.isEmpty()) {
      throw new IllegalArgumentException("A network needs a layer.");
    }
    for (int i = 1; i < layers.size(); i++) {
      if (layers.get(i).inputs() != layers.get(i - 1).outputs()) {
        throw new IllegalArgumentException("Layer " + i + " does not fit the one before it.");
      }
    }
  }

  /**
   * Initialises a network as PyTorch does, with the first layer's weights and biases scaled.
   *
   * @param widths the number of inputs, the widths of the hidden layers, and M
   */
  public static Network random(int[] widths, Activation activation, double firstScale, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Layer> layers = new ArrayList<>();
    for (int i = 1; i < widths.length; i++) {
      layers.add(Layer.random(widths[i - 1], widths[i], i == 1 ? firstScale : 1, random));
    }
    return new Network(layers, activation);
  }

  /** Returns M, the number of features. */
  public int width() {
    return layers.get(layers.size() - 1).outputs();
  }

  /**
   * Evaluates the features on the calling thread.
   *
   * @param stackedInput one column for each input: the values in the first {@code points} rows, and
   *     any number of directional derivatives in further blocks of as many rows
   * @return one column for each feature, stacked in the same way
   */
  public Matrix features(Matrix stackedInput, int points, Arena arena) {
    int rows = stackedInput.rows();
    Matrix features = arena.blank(rows, width());
    if (rows == 0) {
      return features;
    }
    if (points < 1 || rows % points != 0) {
      throw new IllegalArgumentException(rows + " rows are no blocks of " + points + " points.");
    }
    double[][] room = new double[3][Math.max(1, RUN / points) * points];
    try (Arena scratch = new Arena()) {
      Matrix input = stackedInput;
      for (int i = 0; i < layers.size(); i++) {
        Layer layer = layers.get(i);
        Matrix output = i + 1 == layers.size() ? features : scratch.blank(rows, layer.outputs());
        Matrix weights = scratch.of(layer.inputs(), layer.outputs(), layer.weights());
        output.gemm(1, input, weights, 0);
        activate(output, layer.biases(), points, room);
        input = output;
      }
    }
    return features;
  }

  /** Turns weighted sums into outputs by the chain rule, for as many neurons at a time as fit. */
  private void activate(Matrix stacked, double[] biases, int points, double[][] room) {
    double[] work = room[0];
    double[] value = room[1];
    double[] slope = room[2];
    int group = work.length / points;
    for (int first = 0; first < biases.length; first += group) {
      int columns = Math.min(group, biases.length - first);
      stacked.read(0, first, points, columns, work);
      for (int j = 0; j < columns; j++) {
        shift(work, j * points, (j + 1) * points, biases[first + j]);
      }
      activation.apply(work, columns * points, value, slope);
      stacked.write(0, first, points, columns, value);
      for (int row = points; row < stacked.rows(); row += points) {
        stacked.read(row, first, points, columns, work);
        ArrayKernels.multiply(work, slope, columns * points);
        stacked.write(row, first, points, columns, work);
      }
    }
  }

  private static void shift(double[] values, int from, int to, double bias) {
    for (int i = from; i < to; i++) {
      values[i] += bias;
    }
  }
}

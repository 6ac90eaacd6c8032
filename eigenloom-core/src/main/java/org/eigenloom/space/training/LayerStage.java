package org.eigenloom.space.training;

import java.util.Arrays;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.network.Activation;
import org.eigenloom.space.network.ArrayKernels;

/**
 * The neurons of one layer on one thread: everything in both passes that is not a matrix product.
 *
 * <p>A tile's matrix has one row for each neuron and one column for each point, with the
 * derivatives in further blocks of columns. So several points make one unbroken run, which is
 * copied to arrays that stay in the first cache.
 */
final class LayerStage {
  /** The entries of a run: enough for vector loops to pay. */
  private static final int RUN = 1280;

  private final Activation activation;
  private final int width;
  private final int group;
  private final double[] biases;
  private final double[] biasGradient;
  private final double[] work;
  private final double[] value;
  private final double[] sum;

  LayerStage(Activation activation, int width) {
    this.activation = activation;
    this.width = width;
    group = group(width);
    biases = new double[group * width];
    biasGradient = new double[biases.length];
    work = new double[biases.length];
    value = new double[biases.length];
    sum = new double[biases.length];
  }

  private static int group(int width) {
    return Math.max(1, RUN / width);
  }

  /** Returns room for the activation's slopes in a tile, run by run. */
  static double[][] slopes(int width, int points) {
    int group = group(width);
    return new double[(points + group - 1) / group][group * width];
  }

  /** Begins an epoch with these biases. */
  void begin(Matrix column) {
    column.read(0, biases);
    for (int i = 1; i < group; i++) {
      System.arraycopy(biases, 0, biases, i * width, width);
    }
    Arrays.fill(biasGradient, 0);
  }

  /** Turns weighted sums into outputs, and notes the slopes. */
  void forward(Matrix tile, int points, double[][] slopes) {
    for (int run = 0; run * group < points; run++) {
      int first = run * group;
      int count = Math.min(group, points - first);
      tile.read(0, first, width, count, work);
      ArrayKernels.add(work, biases, count * width);
      activation.apply(work, count * width, value, slopes[run]);
      tile.write(0, first, width, count, value);
      for (int column = first + points; column < tile.columns(); column += points) {
        tile.read(0, column, width, count, work);
        ArrayKernels.multiply(work, slopes[run], count * width);
        tile.write(0, column, width, count, work);
      }
    }
  }

  /** Turns the loss's derivatives with respect to the outputs into those for the weighted sums. */
  void backward(Matrix adjoint, Matrix outputs, int points, double[][] slopes) {
    for (int run = 0; run * group < points; run++) {
      int first = run * group;
      int count = Math.min(group, points - first);
      int length = count * width;
      Arrays.fill(sum, 0);
      for (int column = first + points; column < adjoint.columns(); column += points) {
        adjoint.read(0, column, width, count, work);
        outputs.read(0, column, width, count, value);
        ArrayKernels.addProduct(sum, work, value, length);
        ArrayKernels.multiply(work, slopes[run], length);
        adjoint.write(0, column, width, count, work);
      }
      adjoint.read(0, first, width, count, work);
      outputs.read(0, first, width, count, value);
      activation.chain(value, slopes[run], work, sum, length);
      ArrayKernels.add(biasGradient, work, length);
      adjoint.write(0, first, width, count, work);
    }
  }

  /** Ends an epoch by writing the gradient of the biases. */
  void end(Matrix column) {
    for (int i = width; i < biasGradient.length; i++) {
      biasGradient[i % width] += biasGradient[i];
    }
    column.write(0, biasGradient);
  }
}

package org.eigenloom.space.pod;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.space.network.Layer;

/**
 * Tabulates combinations of one layer of sines on a flat cell, with an error of about 1e-20 times
 * their weights, which may be 1e12. The features are computed in double-double arithmetic. Both
 * factors of the product are then split so that BLAS multiplies their leading parts exactly (Ozaki,
 * Ogita, Oishi and Rump, Numer. Algorithms 59, 2012).
 */
final class ExtendedTable {
  /** The leading parts have so many bits, which leaves room for sums of 2^13 products. */
  private static final int BITS = 20;

  /** Sines are known at the multiples of this; the terms beyond the linear one are below 1e-5. */
  private static final double STEP = 1.0 / 128;

  /** No network's argument is larger than this. */
  private static final int REACH = 64;

  /** Terms of Taylor's series that give the sine and cosine of one step to 32 digits. */
  private static final int TERMS = 14;

  private static final DD[][] KNOWN = known();

  private ExtendedTable() {}

  private static DD[][] known() {
    DD[] step = {DD.ZERO, DD.ZERO};
    DD term = DD.ONE;
    for (int n = 0; n < TERMS; n++) {
      step[1 - n % 2] = step[1 - n % 2].add(n % 4 < 2 ? term : term.negate());
      term = term.multiply(STEP).divide(n + 1);
    }
    DD[][] known = new DD[(int) (REACH / STEP)][];
    known[0] = new DD[] {DD.ZERO, DD.ONE};
    for (int k = 1; k < known.length; k++) {
      DD[] last = known[k - 1];
      known[k] =
          new DD[] {
            last[0].multiply(step[1]).add(last[1].multiply(step[0])),
            last[1].multiply(step[1]).subtract(last[0].multiply(step[0]))
          };
    }
    return known;
  }

  /**
   * Returns the table of some functions.
   *
   * @param inputs those at so many points, above any of their derivatives
   * @param weights a column for each function, with a row for each neuron
   */
  static Matrix of(Layer layer, Matrix inputs, int points, double[] weights, Arena arena) {
    try (Arena scratch = new Arena()) {
      Matrix leading = scratch.blank(inputs.rows(), layer.outputs());
      Matrix rest = scratch.blank(inputs.rows(), layer.outputs());
      double[][] stacked = new double[layer.inputs()][];
      Arrays.setAll(stacked, inputs::column);
      double largest =
          Math.max(
              1,
              layer.inputs()
                  * Vectors.largest(inputs.toArray())
                  * Vectors.largest(layer.weights()));
      double[][] parts = new double[2][inputs.rows()];
      for (int neuron = 0; neuron < layer.outputs(); neuron++) {
        feature(layer, neuron, stacked, points, parts);
        split(parts, largest);
        leading.write(neuron, parts[0]);
        rest.write(neuron, parts[1]);
      }
      int width = layer.outputs();
      double[] high = new double[weights.length];
      double[] low = new double[weights.length];
      for (int start = 0; start < weights.length; start += width) {
        double[][] own = {Arrays.copyOfRange(weights, start, start + width), new double[width]};
        split(own, Vectors.largest(own[0]));
        System.arraycopy(own[0], 0, high, start, width);
        System.arraycopy(own[1], 0, low, start, width);
      }
      Matrix table = ParityProduct.product(scratch.copy(leading), high, arena);
      Blas.add(1, ParityProduct.product(leading, low, scratch), 1, table);
      Blas.add(1, ParityProduct.product(rest, weights, scratch), 1, table);
      return table;
    }
  }

  /** Moves all but the leading bits of the largest possible number into the second part. */
  private static void split(double[][] parts, double largest) {
    double round = Math.scalb(1.5, Math.getExponent(largest) + 1 - BITS + 52);
    for (int i = 0; i < parts[0].length; i++) {
      double leading = (parts[0][i] + round) - round;
      parts[1][i] += parts[0][i] - leading;
      parts[0][i] = leading;
    }
  }

  /** Writes a neuron's values above its derivatives, each as the sum of two parts. */
  private static void feature(
      Layer layer, int neuron, double[][] inputs, int points, double[][] parts) {
    // On a flat cell, the inputs' derivatives are the same at all points.
    DD[] rates = new DD[parts[0].length / points];
    Arrays.setAll(rates, block -> product(layer, neuron, inputs, block * points));
    for (int point = 0; point < points; point++) {
      DD argument = product(layer, neuron, inputs, point).add(layer.biases()[neuron]);
      int steps = (int) Math.rint(argument.hi() / STEP);
      DD[] known = KNOWN[Math.abs(steps)];
      DD sine = steps < 0 ? known[0].negate() : known[0];
      DD offset = argument.subtract(steps * STEP);
      DD value = advanced(sine, known[1], offset);
      DD slope = advanced(known[1], sine.negate(), offset);
      parts[0][point] = value.hi();
      parts[1][point] = value.lo();
      for (int block = 1; block < rates.length; block++) {
        DD entry = slope.multiply(rates[block]);
        parts[0][block * points + point] = entry.hi();
        parts[1][block * points + point] = entry.lo();
      }
    }
  }

  private static DD product(Layer layer, int neuron, double[][] inputs, int row) {
    int width = layer.inputs();
    DD sum = DD.ofProduct(layer.weights()[neuron * width], inputs[0][row]);
    for (int axis = 1; axis < width; axis++) {
      sum = sum.add(DD.ofProduct(layer.weights()[neuron * width + axis], inputs[axis][row]));
    }
    return sum;
  }

  /** Returns value cos(t) + slope sin(t) for a small t. */
  private static DD advanced(DD value, DD slope, DD offset) {
    double t = offset.hi();
    double s = t * t;
    double even = s * (-1.0 / 2 + s * (1.0 / 24 - s / 720));
    double odd = t * s * (-1.0 / 6 + s * (1.0 / 120 - s / 5040));
    return value.add(slope.multiply(offset)).add(value.hi() * even + slope.hi() * odd);
  }
}

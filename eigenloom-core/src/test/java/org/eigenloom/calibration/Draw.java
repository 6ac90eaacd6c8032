package org.eigenloom.calibration;

import java.util.SplittableRandom;

/** Seeded random choices for a problem. */
final class Draw {
  private final SplittableRandom random;

  Draw(long seed) {
    random = new SplittableRandom(seed);
  }

  double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  /** Returns a number whose logarithm is uniform. */
  double scale(double low, double high) {
    return Math.exp(between(Math.log(low), Math.log(high)));
  }

  /** Returns a whole number from low to high, both included. */
  int whole(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  /** Returns one of some texts. */
  String among(String... texts) {
    return texts[random.nextInt(texts.length)];
  }

  /** Returns the rows of a random rotation. */
  double[][] rotation(int d) {
    double[][] rows = new double[d][d];
    for (int i = 0; i < d; i++) {
      rows[i][i] = 1;
    }
    for (int one = 0; one < d; one++) {
      for (int two = 0; two < one; two++) {
        double angle = between(0, 2 * Math.PI);
        for (double[] row : rows) {
          double first = row[one];
          row[one] = first * Math.cos(angle) - row[two] * Math.sin(angle);
          row[two] = first * Math.sin(angle) + row[two] * Math.cos(angle);
        }
      }
    }
    return rows;
  }
}

package org.eigenloom.sweep.reduced;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;

/**
 * A few problems of a stretch whose coefficients, combined linearly, give those of all others. They
 * are chosen by Gram-Schmidt with pivoting on the sampled terms, so no formula is looked at. A term
 * in B and one in B^2 make a skeleton of three.
 *
 * @param members the chosen problems
 * @param weights for each problem, the weight of each member
 * @param defects for each problem, the largest relative error of a term
 */
record AffineDecomposition(int[] members, double[][] weights, double[] defects) {
  /**
   * Chooses members until no defect is above the accuracy, or there are so many.
   *
   * @param sizes what each term is measured against, beside its own size
   * @param first the member to start with
   */
  static AffineDecomposition of(
      List<double[]> terms, double[] sizes, int first, double accuracy, int most) {
    int count = terms.size();
    double[] units = new double[sizes.length];
    Arrays.setAll(units, i -> 1 / (sizes[i] + Math.abs(terms.get(first)[i]) + Double.MIN_NORMAL));
    List<double[]> rests = Parallel.map(count, point -> scaled(terms.get(point), units));
    double[][] shadows = new double[count][most];
    double[] defects = new double[count];
    int[] members = new int[most];
    int rank = 0;
    for (int pivot = first; rank < most && (rank == 0 || defects[pivot] > accuracy); rank++) {
      members[rank] = pivot;
      double[] direction = rests.get(pivot).clone();
      double square = Vectors.dot(direction, direction);
      int column = rank;
      Parallel.forEach(
          count,
          point -> {
            double[] rest = rests.get(point);
            // The second pass removes what the rounding of a long sum has left.
            for (int pass = 0; pass < 2; pass++) {
              double shadow = Vectors.dot(direction, rest) / square;
              shadows[point][column] += shadow;
              for (int i = 0; i < rest.length; i++) {
                rest[i] -= shadow * direction[i];
              }
            }
            defects[point] = defect(rest, terms.get(point), sizes, units);
          });
      double longest = -1;
      for (int point = 0; point < count; point++) {
        double length =
            defects[point] > accuracy ? Vectors.dot(rests.get(point), rests.get(point)) : 0;
        pivot = length > longest ? point : pivot;
        longest = Math.max(longest, length);
      }
    }
    int[] chosen = Arrays.copyOf(members, rank);
    double[][] weights = new double[count][];
    Arrays.setAll(weights, point -> weights(shadows, chosen, point));
    return new AffineDecomposition(chosen, weights, defects);
  }

  private static double[] scaled(double[] terms, double[] units) {
    double[] scaled = new double[terms.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = terms[i] * units[i];
    }
    return scaled;
  }

  private static double defect(double[] rest, double[] terms, double[] sizes, double[] units) {
    double defect = 0;
    for (int i = 0; i < rest.length; i++) {
      double size = units[i] * (sizes[i] + Math.abs(terms[i]) + Double.MIN_NORMAL);
      if (!(Math.abs(rest[i]) <= defect * size)) {
        defect = Math.abs(rest[i]) / size;
      }
    }
    return defect;
  }

  /** The members' own shadows form a triangular matrix with a unit diagonal. */
  private static double[] weights(double[][] shadows, int[] members, int point) {
    double[] weights = Arrays.copyOf(shadows[point], members.length);
    for (int j = members.length - 1; j >= 0; j--) {
      for (int i = 0; i < j; i++) {
        weights[i] -= weights[j] * shadows[members[j]][i];
      }
    }
    return weights;
  }

  /** Returns by how much a problem's weights magnify errors in the members' matrices. */
  double magnification(int point) {
    return Math.sqrt(Vectors.dot(weights[point], weights[point]));
  }
}

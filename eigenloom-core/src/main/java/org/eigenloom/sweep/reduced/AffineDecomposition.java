package org.eigenloom.sweep.reduced;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;

/**
 * A few problems of a run whose coefficients, combined linearly, give those of all others. They are
 * chosen by Gram-Schmidt with pivoting on the sampled terms, much as in empirical interpolation, so
 * no formula is looked at. A term in B and one in B^2 need three members.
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
    List<double[]> residuals = Parallel.map(terms, own -> Vectors.product(own, units));
    double[][] components = new double[count][most];
    double[] defects = new double[count];
    int[] members = new int[most];
    int rank = 0;
    for (int pivot = first; rank < most && (rank == 0 || defects[pivot] > accuracy); rank++) {
      members[rank] = pivot;
      double[] direction = residuals.get(pivot).clone();
      double square = Vectors.dot(direction, direction);
      int column = rank;
      Parallel.forEach(
          count,
          point -> {
            double[] residual = residuals.get(point);
            // The second pass removes what the rounding of a long sum has left.
            for (int pass = 0; pass < 2; pass++) {
              double component = Vectors.dot(direction, residual) / square;
              components[point][column] += component;
              for (int i = 0; i < residual.length; i++) {
                residual[i] -= component * direction[i];
              }
            }
            defects[point] = defect(residual, terms.get(point), sizes, units);
          });
      double longest = -1;
      for (int point = 0; point < count; point++) {
        double length =
            defects[point] > accuracy ? Vectors.dot(residuals.get(point), residuals.get(point)) : 0;
        pivot = length > longest ? point : pivot;
        longest = Math.max(longest, length);
      }
    }
    int[] chosen = Arrays.copyOf(members, rank);
    double[][] weights = new double[count][];
    Arrays.setAll(weights, point -> weights(components, chosen, point));
    return new AffineDecomposition(chosen, weights, defects);
  }

  private static double defect(double[] residual, double[] terms, double[] sizes, double[] units) {
    double defect = 0;
    for (int i = 0; i < residual.length; i++) {
      double size = units[i] * (sizes[i] + Math.abs(terms[i]) + Double.MIN_NORMAL);
      if (!(Math.abs(residual[i]) <= defect * size)) {
        defect = Math.abs(residual[i]) / size;
      }
    }
    return defect;
  }

  /** The members' own components form a triangular matrix with a unit diagonal. */
  private static double[] weights(double[][] components, int[] members, int point) {
    double[] weights = Arrays.copyOf(components[point], members.length);
    for (int j = members.length - 1; j >= 0; j--) {
      for (int i = 0; i < j; i++) {
        weights[i] -= weights[j] * components[members[j]][i];
      }
    }
    return weights;
  }

  /** Returns by how much a problem's weights magnify errors in the members' matrices. */
  double magnification(int point) {
    return Math.sqrt(Vectors.dot(weights[point], weights[point]));
  }

  /** Returns the first of some problems that is furthest, in the sweep, from every member. */
  int remotest(int[] points) {
    IntUnaryOperator distance =
        point -> Arrays.stream(members).map(m -> Math.abs(m - point)).min().orElseThrow();
    return Arrays.stream(points)
        .boxed()
        .max(Comparator.comparingInt(distance::applyAsInt))
        .orElseThrow();
  }
}

package org.eigenloom.space.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.operator.AxisForm;
import org.eigenloom.problem.operator.AxisForm.FormKind;

/**
 * Some functions of one axis at the nodes of its rule.
 *
 * @param rule the rule
 * @param table a column for each function: its values at the nodes and at both ends of the window,
 *     and then its derivatives there
 * @param walls whether each end takes its Robin condition
 */
record AxisTable(AxisRule rule, Dense table, boolean[] walls) {
  /** Returns the values of t at which a rule's tables are taken. */
  static double[] shares(AxisRule rule) {
    double[] shares = Arrays.copyOf(rule.shares(), rule.shares().length + 2);
    shares[shares.length - 1] = 1;
    return shares;
  }

  private int nodes() {
    return rule.shares().length;
  }

  Dense values() {
    return table.rowBlock(0, nodes());
  }

  private Dense slopes() {
    return table.rowBlock(nodes() + 2, nodes());
  }

  /** Returns the values (order 0) or derivatives (1) at an end of the window, as a row. */
  Dense atEnd(int end, int order) {
    return table.rowBlock(order * (nodes() + 2) + nodes() + end, 1);
  }

  /** Returns the combinations with some weights. */
  AxisTable times(Dense weights, Arena arena) {
    return new AxisTable(rule, table.times(weights, arena), walls);
  }

  /** Returns the matrices of the forms that the rule was made for. */
  List<AxisMatrix> matrices(List<AxisForm> forms) {
    List<AxisMatrix> matrices = new ArrayList<>();
    for (int form = 0; form < forms.size(); form++) {
      try (Arena arena = new Arena()) {
        matrices.add(AxisMatrix.of(matrix(forms.get(form).kind(), rule.functions()[form], arena)));
      }
    }
    return matrices;
  }

  /** Returns the matrix of a form whose weight has these values at the nodes. */
  Dense matrix(FormKind kind, double[] function, Arena arena) {
    try (Arena scratch = new Arena()) {
      double[] weights = Vectors.product(rule.weights(), function);
      return switch (kind) {
        case VALUE -> values().adjointTimes(values().scaledRows(weights, scratch), arena);
        case STIFFNESS -> slopes().adjointTimes(slopes().scaledRows(weights, scratch), arena);
        case LOW_WALL, HIGH_WALL -> {
          int end = kind == FormKind.LOW_WALL ? 0 : 1;
          yield atEnd(end, 0)
              .adjointTimes(
                  atEnd(end, 0).scaledRows(new double[] {walls[end] ? function[0] : 0}, scratch),
                  arena);
        }
        case SYMMETRIC, SKEW, CURRENT -> {
          Dense half = values().adjointTimes(slopes().scaledRows(weights, scratch), arena);
          half.add(kind == FormKind.SYMMETRIC ? 1 : -1, half.adjoint(scratch));
          yield kind == FormKind.CURRENT ? timesI(half, arena) : half;
        }
      };
    }
  }

  private static Dense timesI(Dense matrix, Arena arena) {
    Matrix real = arena.zeros(matrix.rows(), matrix.columns());
    if (matrix.isComplex()) {
      Blas.copy(-1, matrix.requireImaginary(), Blas.Op.N, real);
    }
    return new Dense(real, matrix.real());
  }
}

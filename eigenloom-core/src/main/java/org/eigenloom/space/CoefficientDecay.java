package org.eigenloom.space;

import java.util.Arrays;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Rules;

/**
 * How the modes' coefficients on one patch fall off, which tells a smooth mode from a singular one.
 *
 * @param decay the ratio of the squares in the last two orders to those in the two before
 * @param angularDecay the same for the angles of a ring or shell
 * @param angularShare the share of the error that is in those angles
 * @param axes for a square or cube, how much the last two orders vary along each axis
 */
public record CoefficientDecay(
    double decay, double angularDecay, double angularShare, double[] axes) {

  /**
   * Corner functions and those of other centres mix with the orders, so the decay is not measured;
   * this one is typical.
   */
  private static final double CORNER_DECAY = 0.02;

  /** Measures the tail of modes with the given weights, and its axes only if they are asked for. */
  public static CoefficientDecay of(
      Element element, Dense coefficients, double[] weights, boolean withAxes) {
    PatchBasis space = element.basis();
    if (space.enrichment() != null || element.patch().isMolecular()) {
      return new CoefficientDecay(CORNER_DECAY, 0, 0, new double[0]);
    }
    try (Arena arena = new Arena()) {
      Dense weighted = coefficients.copy(arena);
      weighted.scaleColumns(weights);
      Matrix columns = PatchBasis.sideBySide(weighted, arena);
      double[] squares = new double[columns.rows()];
      for (int j = 0; j < columns.columns(); j++) {
        addSquares(columns.column(j), squares);
      }
      int[] radial = space.cellBasis().shells(false);
      int[] angular = space.cellBasis().shells(true);
      double[] diagonal = element.stiffness().diagonal();
      double[][] sums = new double[2][3];
      double[] energies = new double[2];
      for (int k = 0; k < squares.length; k++) {
        sums[0][radial[k]] += angular[k] == 0 ? 0 : squares[k];
        sums[1][angular[k]] += radial[k] == 0 ? 0 : squares[k];
        if (k >= space.coarse()) {
          energies[angular[k] == 0 ? 1 : 0] += squares[k] * Math.abs(diagonal[k]);
        }
      }
      Cell cell = element.patch().cell();
      double[] axes =
          withAxes && (cell == Cell.SQUARE || cell == Cell.CUBE)
              ? axes(element, columns, arena)
              : new double[] {1};
      return new CoefficientDecay(
          ratio(sums[0][0], sums[0][1]),
          ratio(sums[1][0], sums[1][1]),
          ratio(energies[1], energies[0] + energies[1]),
          axes);
    }
  }

  private static void addSquares(double[] column, double[] squares) {
    for (int k = 0; k < squares.length; k++) {
      squares[k] += column[k] * column[k];
    }
  }

  private static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }

  private static double[] axes(Element element, Matrix columns, Arena arena) {
    CellBasis basis = element.basis().cellBasis();
    Rule[] factors = new Rule[element.patch().cell().dimension()];
    Arrays.fill(factors, Rules.unit(element.patch().resolution().order() + 1));
    Rule rule = Rule.tensor(factors);
    columns.rowBlock(0, basis.coarse()).fill(0);
    Matrix table = basis.combine(rule.points(), columns, true, null, arena);
    double[] axes = new double[factors.length];
    for (int axis = 0; axis < axes.length; axis++) {
      Matrix slopes = table.rowBlock((1 + axis) * rule.size(), rule.size());
      Matrix weighted = arena.blank(slopes.rows(), slopes.columns());
      Blas.scaleRows(rule.weights(), slopes, weighted);
      for (double square : Dense.of(slopes).dots(Dense.of(weighted))) {
        axes[axis] += square;
      }
    }
    return axes;
  }
}

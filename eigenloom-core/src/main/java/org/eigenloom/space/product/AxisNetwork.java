package org.eigenloom.space.product;

import org.eigenloom.analysis.axes.AxisWindow;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.pod.ReferenceBases;
import org.eigenloom.space.pod.ReferenceBasis;

/**
 * The hidden layer of one axis: a sine network's POD on a window, times an envelope. With t running
 * from 0 to 1 across the window, the envelope is t^p (1 - t)^q exp(i k x). A power is 1 at a
 * Dirichlet wall and at the truncation boundary of an infinite end, 0 at a free wall, and
 * Frobenius's exponent where a weight vanishes. The network of a periodic axis takes a point on the
 * circle.
 *
 * @param ends the low and the high end of the window
 * @param powers p and q
 * @param waveNumber Bloch's k
 * @param basis the network
 */
public record AxisNetwork(double[] ends, double[] powers, double waveNumber, ReferenceBasis basis) {
  /** Makes the network of a window at an order. */
  public static AxisNetwork of(AxisWindow window, int order, long seed) {

    if (window.side(0) instanceof Side.Wall wall
        && wall.condition() instanceof Condition.Periodic periodic) {
      return new AxisNetwork(
          window.ends(),
          new double[2],
          periodic.waveNumber(),
          ReferenceBases.of(Cell.RING, order / 2, new NetworkChoice(seed, true)));
    }
    double[] powers = new double[2];
    for (int end = 0; end < 2; end++) {
      Side side = window.side(end);
      powers[end] =
          side instanceof Side.Singular singular ? singular.exponent() : side.isDirichlet() ? 1 : 0;
    }
    return new AxisNetwork(
        window.ends(), powers, 0, ReferenceBases.of(Cell.INTERVAL, order, NetworkChoice.of(seed)));
  }

  /** Returns the length of the window. */
  public double length() {
    return ends[1] - ends[0];
  }

  /** Returns whether the axis is periodic. */
  public boolean isPeriodic() {
    return basis.domain().isRound();
  }

  /**
   * Returns a rule on the window with so many nodes for each function. Towards a wall with a
   * fractional power, it is taken in the square root of the distance.
   */
  public Rule rule(double fineness) {
    boolean singular = powers[0] != Math.rint(powers[0]) || powers[1] != Math.rint(powers[1]);
    Rule unit = ReferenceRules.unit((int) ((singular ? 2 : 1) * fineness * (basis.size() + 4)));
    double[] shares = unit.points()[0].clone();
    double[] weights = Vectors.scaled(length(), unit.weights());
    for (int i = 0; singular && i < shares.length; i++) {
      weights[i] *= Math.PI / 2 * Math.sin(Math.PI * shares[i]);
      shares[i] = (1 - Math.cos(Math.PI * shares[i])) / 2;
    }
    return new Rule(new double[][] {positions(shares)}, weights);
  }

  /** Returns the coordinates at some values of t. */
  public double[] positions(double[] shares) {
    double[] positions = new double[shares.length];
    for (int i = 0; i < shares.length; i++) {
      positions[i] =
          shares[i] < 0.5 ? ends[0] + shares[i] * length() : ends[1] - (1 - shares[i]) * length();
    }
    return positions;
  }

  /** Returns the envelope without its phase at some values of t, and then its derivative in t. */
  double[][] envelope(double[] shares) {
    double[][] envelope = new double[2][shares.length];
    for (int i = 0; i < shares.length; i++) {
      double low = power(shares[i], powers[0]);
      double high = power(1 - shares[i], powers[1]);
      envelope[0][i] = low * high;
      envelope[1][i] = slope(shares[i], powers[0]) * high - low * slope(1 - shares[i], powers[1]);
    }
    return envelope;
  }

  /** An infinite value at the wall itself is left out. */
  private static double power(double distance, double power) {
    return power == 0 ? 1 : power == 1 || distance == 0 ? distance : Math.pow(distance, power);
  }

  private static double slope(double distance, double power) {
    return power == 0 ? 0 : power * power(distance, power - 1);
  }

  /**
   * Returns the functions without their phase at some values of t, above their derivatives in x.
   */
  public Matrix table(double[] shares, Arena arena) {
    int count = shares.length;
    Matrix table = basis.table(new double[][] {shares}, true, arena);
    double[][] envelope = envelope(shares);
    double[] column = new double[2 * count];
    for (int j = 0; j < table.columns(); j++) {
      table.read(j, column);
      for (int i = 0; i < count; i++) {
        column[count + i] =
            (envelope[0][i] * column[count + i] + envelope[1][i] * column[i]) / length();
        column[i] *= envelope[0][i];
      }
      table.write(j, column);
    }
    return table;
  }

  /** Multiplies functions, whose values stand above their derivatives, by Bloch's phase. */
  public Dense withPhase(Dense table, double[] shares, Arena arena) {
    if (waveNumber == 0) {
      return table;
    }
    int count = shares.length;
    Dense turned =
        table.turnedRows(Vectors.repeated(Vectors.scaled(waveNumber * length(), shares), 2), arena);
    Blas.add(
        -waveNumber,
        turned.requireImaginary().rowBlock(0, count),
        1,
        turned.real().rowBlock(count, count));
    Blas.add(
        waveNumber,
        turned.real().rowBlock(0, count),
        1,
        turned.requireImaginary().rowBlock(count, count));
    return turned;
  }
}

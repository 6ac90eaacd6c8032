package org.eigenloom.result.integral;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.core.text.Words;
import org.eigenloom.problem.model.Model;

/** The product of density, formula and two modes, summed over rules on the cells of the domain. */
final class Integrand {
  /** Points evaluated at once: enough for BLAS, and little memory. */
  private static final int TILE = 1024;

  /** A node of less weight may be rounded onto a singular point, and is then left out. */
  private static final double NEGLIGIBLE = 1e-20;

  private final Model model;
  private final Expression formula;
  private final int count;

  /** Random numbers near 1 in size. Any error in the matrix shows in its product with them. */
  private final double[] mixture;

  /**
   * A cheap summary of the matrix, by which rules are compared as in Freivalds' check.
   *
   * @param entries its diagonal, and the real and imaginary parts of its product with the mixture
   * @param sizes the diagonal for the formula's magnitude
   * @param points how many points it took
   */
  record Probe(double[] entries, double[] sizes, int points) {
    double distance(Probe other) {
      return Vectors.largest(Vectors.step(entries, -1, other.entries));
    }
  }

  /** The modes at some points, the formula there, and its product with density and weights. */
  private record WeightedModes(Dense values, double[] factors, double[] weights) {}

  Integrand(Model model, Expression formula, int count) {
    this.model = model;
    this.formula = formula;
    this.count = count;
    SplittableRandom random = new SplittableRandom(1);
    mixture = new double[count];
    Arrays.setAll(mixture, mode -> (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble()));
  }

  Probe probe(IntegrationCell cell, Rule rule) {
    Probe probe = new Probe(new double[3 * count], new double[count], rule.size());
    forTiles(cell, rule, tile -> addToProbe(probe, tile.values, tile.weights));
    return probe;
  }

  private void addToProbe(Probe probe, Dense values, double[] weights) {
    double[][] real = columns(values.real());
    Matrix other = values.imaginary();
    double[][] imaginary = other == null ? new double[count][weights.length] : columns(other);
    double[] mixedReal = mix(real);
    double[] mixedImaginary = mix(imaginary);
    for (int mode = 0; mode < count; mode++) {
      for (int i = 0; i < weights.length; i++) {
        double a = real[mode][i];
        double b = imaginary[mode][i];
        probe.sizes()[mode] += Math.abs(weights[i]) * (a * a + b * b);
        probe.entries()[3 * mode] += weights[i] * (a * a + b * b);
        probe.entries()[3 * mode + 1] += weights[i] * (a * mixedReal[i] + b * mixedImaginary[i]);
        probe.entries()[3 * mode + 2] += weights[i] * (a * mixedImaginary[i] - b * mixedReal[i]);
      }
    }
  }

  /** Adds a rule's sum to the matrix, and to the squared norm of the formula times each mode. */
  void add(IntegrationCell cell, Rule rule, Dense sum, double[] squares) {
    forTiles(
        cell,
        rule,
        tile -> {
          addToSum(sum, tile.values, tile.weights);
          addToSquares(squares, tile);
        });
  }

  private void addToSquares(double[] squares, WeightedModes tile) {
    Matrix imaginary = tile.values.imaginary();
    for (Matrix part :
        imaginary == null ? List.of(tile.values.real()) : List.of(tile.values.real(), imaginary)) {
      for (int mode = 0; mode < count; mode++) {
        double[] column = part.column(mode);
        for (int i = 0; i < column.length; i++) {
          squares[mode] +=
              tile.weights[i] == 0 ? 0 : tile.weights[i] * column[i] * tile.factors[i] * column[i];
        }
      }
    }
  }

  private static void addToSum(Dense sum, Dense values, double[] weights) {
    try (Arena arena = new Arena()) {
      sum.gemm(1, values, Op.T, values.scaledRows(weights, arena), Op.N, 1);
    }
  }

  private void forTiles(IntegrationCell cell, Rule rule, Consumer<WeightedModes> consumer) {
    for (int start = 0; start < rule.size(); start += TILE) {
      Parallel.checkInterrupted();
      Rule tile = rule.slice(start, Math.min(rule.size(), start + TILE));
      try (Arena arena = new Arena()) {
        Dense values = cell.values(tile.points(), arena);
        consumer.accept(weigh(cell, tile, values));
      }
    }
  }

  private WeightedModes weigh(IntegrationCell cell, Rule tile, Dense values) {
    IntegrationCell.Image image = cell.map(tile.points());
    double[] factors = formula.evaluate(image.positions());
    double[] weights = factors.clone();
    double[] density = model.scalar(cell.material()).density().evaluate(image.positions());
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= density[i] * image.volumes()[i] * tile.weights()[i];
      if (!Double.isFinite(weights[i])) {
        if (Double.isNaN(weights[i]) || tile.weights()[i] > NEGLIGIBLE) {
          requireVanished(values.real(), i, Vectors.point(image.positions(), i));
        }
        weights[i] = 0;
      }
    }
    return new WeightedModes(values, factors, weights);
  }

  /** Far out, a growing formula may overflow where the modes have underflowed. */
  private void requireVanished(Matrix values, int row, double[] point) {
    for (int mode = 0; mode < count; mode++) {
      if (values.get(row, mode) != 0) {
        String fault =
            "The formula has no finite value at "
                + Words.point(point)
                + ", which is in the domain.";
        throw new BadInput("", fault + " Give one that has.");
      }
    }
  }

  private double[] mix(double[][] columns) {
    double[] mixed = new double[columns[0].length];
    for (int mode = 0; mode < count; mode++) {
      mixed = Vectors.step(mixed, mixture[mode], columns[mode]);
    }
    return mixed;
  }

  private double[][] columns(Matrix table) {
    double[][] columns = new double[count][];
    Arrays.setAll(columns, table::column);
    return columns;
  }
}

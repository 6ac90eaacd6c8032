package org.eigenloom.result.integral;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.core.formula.ProductExpansion;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.MaterialRegion;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.ProductModes;

/**
 * The box in which a mode is significant: outside it, the mode is below a share of its typical
 * size, which is the root of the mean of |u|^2 with |u|^2 as weight. A cusp hardly raises that
 * size.
 *
 * @param low the box's lowest corner
 * @param high its highest corner
 * @param center the mean position, with |u|^2 as weight
 * @param peak a point where the mode is largest
 */
public record ModeSupport(double[] low, double[] high, double[] center, double[] peak) {

  /** Returns the support of each mode, as its quadrature points show it. */
  public static List<ModeSupport> of(Modes modes, Model model, double share) {
    if (modes instanceof ProductModes products
        && model.dimension() > ProductExpansion.MOST_GRID_AXES) {
      return of(new Marginals(products, model), share);
    }
    List<ModeSupport> supports = new ArrayList<>();
    for (int[] chunk : Modes.chunks(IntStream.range(0, modes.count()).toArray())) {
      List<Sample> samples = new ArrayList<>();
      modes.select(chunk).integrate(geometry(model), tile -> samples.add(Sample.of(tile)));
      for (int mode = 0; mode < chunk.length; mode++) {
        supports.add(of(samples, mode, model.dimension(), share));
      }
    }
    return supports;
  }

  /**
   * Returns the supports of each mode's densities along the axes, which needs no grid. Its peak is
   * that of its leading product, since those of the densities may meet on a node.
   */
  public static List<ModeSupport> of(Marginals marginals, double share) {
    int d = marginals.modes().axes().size();
    return Parallel.map(
        marginals.modes().count(),
        mode -> {
          ModeSupport all =
              new ModeSupport(new double[d], new double[d], new double[d], new double[d]);
          for (int axis = 0; axis < d; axis++) {
            Rule rule = marginals.rule(axis);
            ModeSupport own =
                of(
                    List.of(
                        new Sample(
                            rule.points(),
                            rule.weights(),
                            new double[][] {marginals.along(mode, axis)})),
                    0,
                    1,
                    share);
            all.low[axis] = own.low[0];
            all.high[axis] = own.high[0];
            all.center[axis] = own.center[0];
            all.peak[axis] = marginals.peak(mode, axis);
          }
          return all;
        });
  }

  /** Returns this support with a box that also holds another's. */
  public ModeSupport with(ModeSupport other) {
    ModeSupport both = new ModeSupport(low.clone(), high.clone(), center, peak);
    both.include(other.low);
    both.include(other.high);
    return both;
  }

  private record Sample(double[][] points, double[] weights, double[][] squares) {
    static Sample of(Modes.Tile tile) {
      double[][] squares = tile.values().real()[0];
      double[][][] imaginary = tile.values().imaginary();
      for (int mode = 0; mode < squares.length; mode++) {
        for (int i = 0; i < squares[mode].length; i++) {
          double other = imaginary.length == 0 ? 0 : imaginary[0][mode][i];
          squares[mode][i] = squares[mode][i] * squares[mode][i] + other * other;
        }
      }
      return new Sample(tile.points(), tile.weights(), squares);
    }
  }

  private static ModeSupport of(List<Sample> samples, int mode, int dimension, double share) {
    double mass = 0;
    double fourth = 0;
    double largest = -1;
    double[] center = new double[dimension];
    double[] peak = new double[dimension];
    for (Sample sample : samples) {
      double[] squares = sample.squares()[mode];
      for (int i = 0; i < squares.length; i++) {
        double part = sample.weights()[i] * squares[i];
        mass += part;
        fourth += part * squares[i];
        for (int axis = 0; axis < dimension; axis++) {
          center[axis] += part * sample.points()[axis][i];
        }
        if (squares[i] > largest) {
          largest = squares[i];
          peak = Vectors.point(sample.points(), i);
        }
      }
    }
    for (int axis = 0; axis < dimension; axis++) {
      center[axis] /= mass;
    }
    ModeSupport support = new ModeSupport(peak.clone(), peak.clone(), center, peak);
    for (Sample sample : samples) {
      for (int i = 0; i < sample.weights().length; i++) {
        if (sample.squares()[mode][i] >= share * share * fourth / mass) {
          support.include(Vectors.point(sample.points(), i));
        }
      }
    }
    return support;
  }

  private void include(double[] point) {
    for (int axis = 0; axis < point.length; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }

  /** Returns the model with coefficients of 1, since a saved one may have lost its own. */
  private static Model geometry(Model model) {
    Operator plain = ScalarOperator.LAPLACIAN;
    List<MaterialRegion> regions =
        model.regions().stream().map(region -> new MaterialRegion(region.figure(), plain)).toList();
    return new Model(model.extent(), model.conditions(), plain, regions, List.of(), List.of());
  }
}

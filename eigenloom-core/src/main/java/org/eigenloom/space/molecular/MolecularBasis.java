package org.eigenloom.space.molecular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.partition.patch.Nuclei;
import org.eigenloom.space.CellBasis;
import org.eigenloom.space.pod.ReferenceBasis;
import org.eigenloom.space.pod.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * The basis of a patch with several centres. About each, a radial network of t = r / (r + scale)
 * and an angular one are multiplied by the envelope t^l exp(-rate r), where l is the angular order.
 * Each further angular order has one radial function fewer. The centres' functions overlap, so they
 * are not orthogonal, and the highest are nearly dependent.
 *
 * @param nuclei the centres and the envelope's constants
 * @param radial the basis of t
 * @param angular the basis of the direction, whose functions come by order
 */
public record MolecularBasis(Nuclei nuclei, ReferenceBasis radial, ReferenceBasis angular)
    implements CellBasis {

  /** Returns the number of functions of one centre with so many radial and angular orders. */
  static int count(int radials, int degrees) {
    int count = 0;
    for (int degree = 0; degree < Math.min(degrees, radials); degree++) {
      count += (2 * degree + 1) * (radials - degree);
    }
    return count;
  }

  private static int degree(int harmonic) {
    return (int) Math.sqrt(harmonic);
  }

  @Override
  public int size() {
    return nuclei.centers().length * count(radial.size(), degree(angular.size()));
  }

  @Override
  public int coarse() {
    return nuclei.centers().length * count(radial.coarse(), degree(angular.coarse()));
  }

  /** Returns the radial and angular index of each function of a centre, the coarse ones first. */
  private List<int[]> indices() {
    List<int[]> indices = new ArrayList<>();
    for (boolean coarse : new boolean[] {true, false}) {
      for (int j = 0; j < angular.size(); j++) {
        for (int i = 0; i + degree(j) < radial.size(); i++) {
          if (coarse == (j < angular.coarse() && i + degree(j) < radial.coarse())) {
            indices.add(new int[] {i, j});
          }
        }
      }
    }
    return indices;
  }

  @Override
  public Matrix table(double[][] points, TableCache tables, Arena arena) {
    return table(points, arena);
  }

  private Matrix table(double[][] points, Arena arena) {
    int count = points[0].length;
    int centers = nuclei.centers().length;
    int coarse = coarse() / centers;
    List<int[]> indices = indices();
    Matrix table = arena.blank(4 * count, size());
    double[] column = new double[4 * count];
    for (int center = 0; center < centers; center++) {
      Atom atom = new Atom(points, nuclei.centers()[center]);
      for (int k = 0; k < indices.size(); k++) {
        atom.product(indices.get(k)[0], indices.get(k)[1], column);
        int offset =
            k < coarse ? center * coarse : coarse() + center * (indices.size() - coarse) - coarse;
        table.write(offset + k, column);
      }
    }
    return table;
  }

  @Override
  public Matrix combine(
      double[][] points, Matrix weights, boolean slopes, @Nullable TableCache tables, Arena arena) {
    try (Arena scratch = new Arena()) {
      int rows = (slopes ? 4 : 1) * points[0].length;
      return table(points, scratch).rowBlock(0, rows).times(weights, arena);
    }
  }

  /** The factors about one centre at some points, with derivatives in reference coordinates. */
  private final class Atom {
    private final int count;
    private final double[][] directions;

    /** {@code [degree][function][point]}, with the envelope. */
    private final double[][][] values;

    private final double[][][] slopes;
    private final double[][] harmonics;

    Atom(double[][] points, double[] center) {
      count = points[0].length;
      directions = new double[3][count];
      double[][] corners = nuclei.placement().vertices();
      double side = corners[1][0] - corners[0][0];
      double[] radii = new double[count];
      double[] inputs = new double[12 * count];
      for (int i = 0; i < count; i++) {
        for (int axis = 0; axis < 3; axis++) {
          // The tiny step gives the centre itself a direction.
          directions[axis][i] =
              (corners[0][axis] - center[axis]) + side * points[axis][i] + 1e-100 * side;
          radii[i] += directions[axis][i] * directions[axis][i];
        }
        radii[i] = Math.sqrt(radii[i]);
        for (int axis = 0; axis < 3; axis++) {
          directions[axis][i] /= radii[i];
          inputs[4 * axis * count + i] = directions[axis][i];
        }
        for (int k = 0; k < 9; k++) {
          double turn = (k / 3 == k % 3 ? 1 : 0) - directions[k / 3][i] * directions[k % 3][i];
          inputs[(4 * (k / 3) + 1 + k % 3) * count + i] = turn * side / radii[i];
        }
      }
      harmonics = new double[angular.size()][];
      values = new double[degree(angular.size())][radial.size()][count];
      slopes = new double[values.length][radial.size()][count];
      try (Arena arena = new Arena()) {
        Matrix features = angular.network().features(arena.of(4 * count, 3, inputs), count, arena);
        Matrix table = features.times(angular.weights(arena), arena);
        Arrays.setAll(harmonics, table::column);
        fillRadial(radii, side, arena);
      }
    }

    private void fillRadial(double[] radii, double side, Arena arena) {
      double[] shares = new double[count];
      Arrays.setAll(shares, i -> radii[i] / (radii[i] + nuclei.scale()));
      double[] table = radial.table(new double[][] {shares}, true, arena).toArray();
      for (int i = 0; i < count; i++) {
        double stretch = (1 - shares[i]) / (radii[i] + nuclei.scale());
        double envelope = Math.exp(-nuclei.rate() * radii[i]);
        for (int degree = 0; degree < values.length; degree++, envelope *= shares[i]) {
          double growth = degree * stretch / shares[i] - nuclei.rate();
          for (int k = 0; k + degree < radial.size(); k++) {
            values[degree][k][i] = envelope * table[2 * k * count + i];
            slopes[degree][k][i] =
                side
                    * (growth * values[degree][k][i]
                        + envelope * stretch * table[(2 * k + 1) * count + i]);
          }
        }
      }
    }

    void product(int function, int harmonic, double[] column) {
      double[] value = values[degree(harmonic)][function];
      double[] slope = slopes[degree(harmonic)][function];
      double[] angles = harmonics[harmonic];
      for (int i = 0; i < count; i++) {
        column[i] = value[i] * angles[i];
        double outward = slope[i] * angles[i];
        for (int axis = 0; axis < 3; axis++) {
          column[(axis + 1) * count + i] =
              outward * directions[axis][i] + value[i] * angles[(axis + 1) * count + i];
        }
      }
    }
  }
}

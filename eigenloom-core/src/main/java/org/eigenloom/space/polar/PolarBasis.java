package org.eigenloom.space.polar;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.pod.ReferenceBasis;
import org.eigenloom.space.pod.TableCache;
import org.eigenloom.space.separable.SeparableBasis;
import org.jspecify.annotations.Nullable;

/**
 * The basis on a ring or shell: products of a radial and an angular factor, each refined on its
 * own. The coarse products come first, then the radial tail, then the angular one.
 *
 * @param radial the factor of the first coordinate
 * @param angular the factor of the angles
 * @param pole whether all functions but the constant vanish where the first coordinate is 0
 */
public record PolarBasis(ReferenceBasis radial, ReferenceBasis angular, boolean pole)
    implements SeparableBasis {

  @Override
  public int size() {
    return radial.size() * angular.size() - (pole ? angular.size() - 1 : 0);
  }

  @Override
  public int coarse() {
    return radial.coarse() * angular.coarse() - (pole ? angular.coarse() - 1 : 0);
  }

  @Override
  public int[][] indices() {
    int[][] indices = new int[2][size()];
    int[][] ranges = {
      {0, radial.coarse(), 0, angular.coarse()},
      {radial.coarse(), radial.size(), 0, angular.coarse()},
      {0, radial.size(), angular.coarse(), angular.size()}
    };
    int next = 0;
    for (int[] range : ranges) {
      for (int i = range[0]; i < range[1]; i++) {
        for (int j = range[2]; j < (pole && i == 0 ? 1 : range[3]); j++) {
          indices[0][next] = i;
          indices[1][next++] = j;
        }
      }
    }
    return indices;
  }

  @Override
  public int directions() {
    return 2;
  }

  /** Direction 0 is the radius, and 1 the angles, to which a function in both tails belongs. */
  @Override
  public int[] shells(int direction) {
    int[][] indices = indices();
    int[] shells = new int[size()];
    for (int k = 0; k < shells.length; k++) {
      int along = radial.shell(indices[0][k]);
      int around = angular.shell(indices[1][k]);
      boolean foreign = direction == 0 ? around == 0 : around > 0 && along == 0;
      shells[k] = foreign ? 2 : direction == 0 ? along : around;
    }
    return shells;
  }

  @Override
  public Matrix leading(double[] points, @Nullable TableCache tables, Arena arena) {
    Matrix table = orthonormalLeading(points, arena);
    if (pole) {
      Matrix centre = radial.table(new double[][] {{0}}, false, arena);
      centre.set(0, 0, 0);
      Matrix ones = arena.blank(points.length, 1);
      ones.fill(1);
      table.rowBlock(0, points.length).gemm(-1, ones, centre, 1);
    }
    return table;
  }

  @Override
  public Matrix inner(double[][] points, @Nullable TableCache tables, Arena arena) {
    return TableCache.orFresh(tables, angular, points, arena);
  }

  @Override
  public Matrix orthonormalLeading(double[] points, Arena arena) {
    return radial.table(new double[][] {points}, true, arena);
  }

  @Override
  public int[][] orthonormalIndices() {
    return new PolarBasis(radial, angular, false).indices();
  }
}

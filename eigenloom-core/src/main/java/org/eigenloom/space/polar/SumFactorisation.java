package org.eigenloom.space.polar;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.space.PatchBasis;
import org.eigenloom.space.pod.TableCache;

/**
 * Integrates the forms over a ring or shell by sum factorisation: first over the angles at each
 * radius, and then over the radius. At one radius a function is an angular one times a value plus
 * the same times a slope, so the forms there are those of twice as many angular functions.
 */
final class SumFactorisation {
  private SumFactorisation() {}

  /** Sets the whole of the forms. */
  static void set(
      Forms forms,
      PatchBasis basis,
      PolarBasis polar,
      ScalarOperator operator,
      Rule rule,
      TableCache tables) {
    int run = PolarBasis.run(rule.points());
    int rings = rule.size() / run;
    int angles = polar.angular().size();
    boolean magnetic = operator.isComplex();
    try (Arena arena = new Arena()) {
      Matrix jets =
          jets(polar.angularTable(rule.slice(0, run).points(), tables, arena), run, arena);
      Matrix[] sums = new Matrix[magnetic ? 4 : 3];
      for (int part = 0; part < sums.length; part++) {
        sums[part] = arena.blank(angles * angles, 4 * rings);
      }
      double[] radii = new double[rings];
      Parallel.forEach(
          rings,
          ring -> {
            Rule part = rule.slice(ring * run, (ring + 1) * run);
            radii[ring] = part.points()[0][0];
            Frame frame = basis.placement().frame(part.points());
            try (Arena scratch = new Arena()) {
              Forms local = Forms.zeros(2 * angles, magnetic, false, scratch);
              Dense table = Dense.of(basis.lift(frame).apply(jets, scratch));
              operator.at(frame.positions()).addForms(local, frame.weigh(part.weights()), table);
              local.mirror();
              for (int k = 0; k < 4 * sums.length; k++) {
                Matrix block =
                    part(local, k / 4).block(k % 2 * angles, k / 2 % 2 * angles, angles, angles);
                sums[k / 4]
                    .columnBlock(4 * ring + k % 4, 1)
                    .reshape(angles, angles)
                    .copyFrom(block);
              }
            }
          });
      Matrix products = products(polar.radialTable(radii, arena), rings, arena);
      Parallel.forEach(
          sums.length, part -> contract(sums[part], products, polar, part(forms, part)));
    }
  }

  private static Matrix part(Forms forms, int index) {
    return switch (index) {
      case 0 -> forms.kinetic().real();
      case 1 -> forms.potential().real();
      case 2 -> forms.mass().real();
      default -> forms.kinetic().requireImaginary();
    };
  }

  /** Returns the table of the angular functions with radial value 1, and then with slope 1. */
  private static Matrix jets(Matrix angular, int points, Arena arena) {
    int count = angular.columns();
    int slopes = angular.rows() - points;
    Matrix jets = arena.zeros(angular.rows() + points, 2 * count);
    jets.block(0, 0, points, count).copyFrom(angular.rowBlock(0, points));
    jets.block(2 * points, 0, slopes, count).copyFrom(angular.rowBlock(points, slopes));
    jets.block(points, count, points, count).copyFrom(angular.rowBlock(0, points));
    return jets;
  }

  /** Returns for each pair of radial functions the four products of values and slopes by ring. */
  private static Matrix products(Matrix radial, int rings, Arena arena) {
    int count = radial.columns();
    double[] table = radial.toArray();
    double[] column = new double[4 * rings];
    Matrix products = arena.blank(column.length, count * count);
    for (int pair = 0; pair < count * count; pair++) {
      int left = pair % count * 2 * rings;
      int right = pair / count * 2 * rings;
      for (int k = 0; k < column.length; k++) {
        column[k] = table[left + k % 2 * rings + k / 4] * table[right + k / 2 % 2 * rings + k / 4];
      }
      products.write(pair, column);
    }
    return products;
  }

  private static void contract(Matrix sums, Matrix products, PolarBasis polar, Matrix form) {
    int radials = polar.radial().size();
    int angles = polar.angular().size();
    int[][] indices = polar.indices();
    double[] column = new double[form.rows()];
    try (Arena arena = new Arena()) {
      Matrix slab = arena.blank(angles * angles, radials);
      double[] entries = new double[angles * angles * radials];
      for (int right = 0; right < radials; right++) {
        slab.gemm(1, sums, products.columnBlock(right * radials, radials), 0);
        slab.reshape(entries.length, 1).read(0, entries);
        for (int k = 0; k < column.length; k++) {
          if (indices[0][k] == right) {
            gather(entries, indices, indices[1][k] * angles, angles * angles, column);
            form.write(k, column);
          }
        }
      }
    }
  }

  private static void gather(
      double[] entries, int[][] indices, int start, int stride, double[] column) {
    for (int i = 0; i < column.length; i++) {
      column[i] = entries[start + indices[1][i] + indices[0][i] * stride];
    }
  }
}

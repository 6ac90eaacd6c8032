package org.eigenloom.space.separable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.space.PatchBasis;
import org.eigenloom.space.pod.TableCache;
import org.eigenloom.space.separable.ReferenceForms.WeightedTerm;

/**
 * Integrates the scalar equation's forms on a {@link SeparableBasis} by sum factorisation (Orszag,
 * 1980): first over the inner coordinates in each layer of the rule, and then over the layers.
 */
public final class SumFactorisation {
  /** The order of the derivative along the leading coordinate. */
  private static final int LEADING = 1;

  private final int[][] indices;
  private final ProductGrid grid;
  private final Matrix leading;
  private final Matrix inner;

  private SumFactorisation(SeparableBasis basis, Rule rule, TableCache tables, Arena arena) {
    indices = basis.indices();
    grid = ProductGrid.of(rule.points());
    leading = basis.leading(grid.leading(), tables, arena);
    inner = basis.inner(grid.inner(), tables, arena);
  }

  /** Sets the whole of forms that are zero, on so many threads at most. */
  public static void set(
      Forms forms,
      PatchBasis basis,
      ScalarOperator operator,
      Rule rule,
      TableCache tables,
      int threads) {
    ReferenceForms terms = ReferenceForms.of(basis, operator, rule);
    try (Arena arena = new Arena()) {
      var sums = new SumFactorisation((SeparableBasis) basis.cellBasis(), rule, tables, arena);
      List<Runnable> parts = new ArrayList<>();
      parts.add(() -> sums.setWithTranspose(terms.kinetic(), 1, forms.kinetic().real()));
      if (operator.isComplex()) {
        parts.add(
            () -> sums.setWithTranspose(terms.magnetic(), -1, forms.kinetic().requireImaginary()));
      }
      parts.add(() -> sums.setValues(terms.mass(), terms.potential(), forms));
      Parallel.forEach(
          parts.size(), threads > 1 ? Double.POSITIVE_INFINITY : 0, part -> parts.get(part).run());
    }
  }

  private void setWithTranspose(List<WeightedTerm> terms, int sign, Matrix form) {
    set(terms, form);
    try (Arena arena = new Arena()) {
      Matrix transpose = arena.blank(form.rows(), form.columns());
      Blas.copy(1, form, Op.T, transpose);
      Blas.add(sign, transpose, 1, form);
    }
  }

  /** In a uniform material the potential is a multiple of the mass. */
  private void setValues(WeightedTerm mass, WeightedTerm potential, Forms forms) {
    set(List.of(mass), forms.mass().real());
    double ratio = potential.weights()[0] / mass.weights()[0];
    boolean multiple = true;
    for (int i = 0; multiple && i < mass.weights().length; i++) {
      double weight = potential.weights()[i];
      multiple = Math.abs(weight - ratio * mass.weights()[i]) <= 2 * Math.ulp(weight);
    }
    if (multiple) {
      Blas.add(ratio, forms.mass().real(), 1, forms.potential().real());
    } else {
      set(List.of(potential), forms.potential().real());
    }
  }

  private void set(List<WeightedTerm> terms, Matrix form) {
    // Terms that take the same derivatives of the leading factors are summed before those enter.
    List<Integer> kinds = new ArrayList<>();
    for (WeightedTerm term : terms) {
      if (!kinds.contains(kind(term))) {
        kinds.add(kind(term));
      }
    }
    int layers = grid.layers();
    try (Arena arena = new Arena()) {
      Matrix sums = arena.zeros(inner.columns() * inner.columns(), kinds.size() * layers);
      Matrix pairs = arena.blank(sums.columns(), leading.columns() * leading.columns());
      for (WeightedTerm term : terms) {
        addInner(term, sums.columnBlock(kinds.indexOf(kind(term)) * layers, layers));
      }
      for (int place = 0; place < kinds.size(); place++) {
        int kind = kinds.get(place);
        setPairs(leading, kind % 2, kind / 2, pairs.rowBlock(place * layers, layers));
      }
      contract(sums, pairs, form);
    }
  }

  private static int kind(WeightedTerm term) {
    return (term.left() == LEADING ? 1 : 0) + (term.right() == LEADING ? 2 : 0);
  }

  /** Adds a term's integrals of all pairs of inner factors, with a column for each layer. */
  private void addInner(WeightedTerm term, Matrix sums) {
    int run = grid.run();
    int left = Math.max(0, term.left() - LEADING);
    int right = Math.max(0, term.right() - LEADING);
    try (Arena arena = new Arena()) {
      // Along a line there are few enough pairs and points to tabulate them all.
      if (grid.inner().length == 1) {
        Matrix pairs = arena.blank(run, sums.rows());
        setPairs(inner, left, right, pairs);
        Blas.gemm(1, pairs, Op.T, arena.of(run, grid.layers(), term.weights()), Op.N, 1, sums);
        return;
      }
      Matrix weighted = arena.blank(run, inner.columns());
      for (int layer = 0; layer < grid.layers(); layer++) {
        double[] weights = Arrays.copyOfRange(term.weights(), layer * run, (layer + 1) * run);
        Blas.scaleRows(weights, inner.rowBlock(right * run, run), weighted);
        Matrix target = sums.columnBlock(layer, 1).reshape(inner.columns(), inner.columns());
        Blas.gemm(1, inner.rowBlock(left * run, run), Op.T, weighted, Op.N, 1, target);
      }
    }
  }

  /** Sets a column for each pair of a table's functions, from two of its blocks of rows. */
  private static void setPairs(Matrix table, int left, int right, Matrix pairs) {
    int points = pairs.rows();
    int count = table.columns();
    for (int second = 0; second < count; second++) {
      double[] factors = new double[points];
      table.read(right * points, second, factors, points);
      Blas.scaleRows(
          factors, table.rowBlock(left * points, points), pairs.columnBlock(second * count, count));
    }
  }

  /** Sums over the layers for one leading factor on the right at a time, and picks the products. */
  private void contract(Matrix sums, Matrix pairs, Matrix form) {
    int count = leading.columns();
    int width = inner.columns();
    int[] rows = new int[form.rows()];
    int[] needed = new int[count];
    for (int k = 0; k < rows.length; k++) {
      needed[indices[0][k]] = Math.max(needed[indices[0][k]], indices[1][k] + 1);
    }
    double[] column = new double[rows.length];
    double[] entries = new double[width * count];
    for (int k = 0; k < rows.length; k++) {
      rows[k] = indices[1][k] * count + indices[0][k];
    }
    try (Arena arena = new Arena()) {
      Matrix whole = arena.blank(count, width * width);
      for (int right = 0; right < count; right++) {
        Deadline.checkIfSet();
        Matrix slab = whole.columnBlock(0, width * needed[right]);
        Matrix own = pairs.columnBlock(right * count, count);
        Blas.gemm(1, own, Op.T, sums.rowBlock(0, slab.columns()), Op.T, 0, slab);
        for (int k = 0; k < column.length; k++) {
          if (indices[0][k] == right) {
            slab.read(0, indices[1][k] * width, count, width, entries);
            pick(entries, rows, column);
            form.write(k, column);
          }
        }
      }
    }
  }

  private static void pick(double[] entries, int[] rows, double[] column) {
    for (int i = 0; i < column.length; i++) {
      column[i] = entries[rows[i]];
    }
  }
}

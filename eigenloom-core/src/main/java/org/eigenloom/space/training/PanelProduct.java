package org.eigenloom.space.training;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Matrix;

/**
 * The product c = a op(b) of fixed matrices, cut into panels for OpenBLAS's small-matrix kernels.
 * Those skip the packing of both factors, which takes a third of the time at a tile's size.
 */
final class PanelProduct {
  /** The most multiplications that OpenBLAS gives to those kernels. */
  private static final int SMALL = 1_000_000;

  /** Narrower panels lose more than they gain. */
  private static final int NARROWEST = 64;

  /** The doubles in the widest vector register. */
  private static final int VECTOR = 8;

  private record Panel(Matrix a, Matrix b, Matrix c, boolean continues) {}

  private final List<Panel> panels = new ArrayList<>();
  private final Op op;

  PanelProduct(Matrix a, Matrix b, Op op, Matrix c) {
    this.op = op;
    int longest = Math.max(a.columns(), Math.max(c.rows(), c.columns()));
    long others = (long) a.columns() * c.rows() * c.columns() / longest;
    int step = (int) (SMALL / others / VECTOR * VECTOR);
    if (step < NARROWEST) {
      step = longest;
    }
    for (int first = 0; first < longest; first += step) {
      int size = Math.min(step, longest - first);
      if (longest == c.rows()) {
        panels.add(new Panel(a.rowBlock(first, size), b, c.rowBlock(first, size), false));
      } else if (longest == c.columns()) {
        Matrix part = op == Op.N ? b.columnBlock(first, size) : b.rowBlock(first, size);
        panels.add(new Panel(a, part, c.columnBlock(first, size), false));
      } else {
        Matrix part = op == Op.N ? b.rowBlock(first, size) : b.columnBlock(first, size);
        panels.add(new Panel(a.columnBlock(first, size), part, c, first > 0));
      }
    }
  }

  /** Overwrites c with the product, or adds the product to it. */
  void run(boolean adds) {
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      Blas.gemm(1, panel.a, Op.N, panel.b, op, adds || panel.continues ? 1 : 0, panel.c);
    }
  }
}

package org.eigenloom.solve.product;

import org.eigenloom.assembly.product.ProductOperator;
import org.eigenloom.assembly.product.ProductPencil;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.product.MarginResiduals;
import org.eigenloom.estimate.product.ProductBudget;
import org.eigenloom.space.product.ProductVectors;

/**
 * One solve on a fixed set of products, with what it shows about its own error. Its matrices last
 * as long as its arena.
 *
 * @param operator the forms
 * @param pencil that of the set
 * @param residuals those of its states on the margin
 * @param vectors the states
 * @param budget their estimates by cause
 * @param estimates the sums of those
 * @param work the multiplications that it took
 */
record ProductRound(
    ProductOperator operator,
    ProductPencil pencil,
    MarginResiduals residuals,
    ProductVectors vectors,
    ProductBudget budget,
    EigenvalueEstimates estimates,
    double work) {
  /** Returns what outlasts the arena. */
  ProductResult result() {
    return new ProductResult(operator, pencil.set(), vectors, estimates);
  }
}

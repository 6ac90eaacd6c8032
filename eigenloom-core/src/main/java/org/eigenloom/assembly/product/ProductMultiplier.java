package org.eigenloom.assembly.product;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.problem.operator.ProductForms.FormTerm;
import org.eigenloom.space.product.AxisMatrix;
import org.eigenloom.space.product.ProductSet;

/** A sum of products of forms, in functions that were trained for other forms. */
public final class ProductMultiplier {
  private ProductMultiplier() {}

  /**
   * Returns the product of some terms with vectors on a set.
   *
   * @param matrices that of each form of each axis
   */
  public static Dense times(
      List<FormTerm> terms,
      List<List<AxisMatrix>> matrices,
      ProductSet set,
      Dense vectors,
      Arena arena) {
    FormFactors factors = new FormFactors(matrices);
    return new SetKernel(set, set.size(), vectors.isComplex())
        .times(factors.tree(factors.polynomial(terms, 1)), vectors, arena);
  }
}

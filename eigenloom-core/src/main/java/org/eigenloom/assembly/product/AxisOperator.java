package org.eigenloom.assembly.product;

import org.eigenloom.space.product.AxisMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A matrix that acts along one axis, as a multiple of the identity and a rest whose first entry is
 * zero.
 *
 * @param axis the axis
 * @param shift that multiple
 * @param rest the rest
 * @param root for a definite factor of a long product, r' + r less its diagonal, where the matrix
 *     is r' r
 */
record AxisOperator(int axis, double shift, AxisMatrix rest, @Nullable AxisOperator root) {
  static AxisOperator of(int axis, AxisMatrix matrix) {
    return new AxisOperator(axis, matrix.diagonal(0), matrix.centered(), null);
  }

  /** Returns this operator with Cholesky's root, if it has one. */
  AxisOperator factored(AxisMatrix whole) {
    AxisMatrix triangles = whole.cholesky();
    return new AxisOperator(axis, shift, rest, triangles == null ? null : of(axis, triangles));
  }

  /** Returns this operator without its shift. */
  AxisOperator centered() {
    return new AxisOperator(axis, 0, rest, null);
  }

  /** Returns an entry of the diagonal. */
  double diagonal(int index) {
    return shift + rest.diagonal(index);
  }
}

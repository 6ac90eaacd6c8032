package org.eigenloom.space.training;

import org.eigenloom.core.linalg.Matrix;

/** A function of the network's outputs and their gradients at the training points. */
public interface Loss {

  /**
   * Returns the loss, and overwrites the outputs with its derivatives with respect to them.
   *
   * @param outputs one column for each output: its values at all points, then its derivatives along
   *     each axis in further blocks of as many rows
   */
  double differentiate(Matrix outputs);
}

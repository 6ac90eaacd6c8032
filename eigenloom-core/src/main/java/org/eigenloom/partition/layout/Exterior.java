package org.eigenloom.partition.layout;

import org.eigenloom.problem.model.Extent;

/**
 * What is known of the domain beyond its truncation boundary.
 *
 * @param window the box around the part that is kept
 * @param size how far from the wells that boundary is, at most
 * @param hasLimit whether the potential there tells how fast a state decays beyond it, which it
 *     does not if the potential goes on oscillating
 * @param hardy what the weights add to the squared rate of that decay, at each face of the window
 */
public record Exterior(Extent.Box window, double size, boolean hasLimit, double[] hardy) {
  /**
   * Returns what the weights add to the squared rate of decay at a boundary with an inward normal.
   */
  public double hardy(double[] normal) {
    double sum = 0;
    for (int axis = 0; axis < normal.length; axis++) {
      sum += normal[axis] * normal[axis] * hardy[2 * axis + (normal[axis] > 0 ? 0 : 1)];
    }
    return sum;
  }
}

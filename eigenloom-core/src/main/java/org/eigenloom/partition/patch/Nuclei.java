package org.eigenloom.partition.patch;

import org.eigenloom.core.linalg.Vectors;

/**
 * Several Coulomb centres in space that share one patch.
 *
 * @param centers their positions
 * @param scale half the radial quadrature points lie within this distance of their centre
 * @param rate the basis decays as exp(-rate r)
 * @param reach the states have died away at this distance from every centre
 */
public record Nuclei(double[][] centers, double scale, double rate, double reach)
    implements SingularPoints {
  /** Returns the cube that holds all within reach. */
  public Placement placement() {
    double half = reach;
    for (double[] center : centers) {
      half = Math.max(half, reach + Vectors.distance(center, centers[0]));
    }
    double[] ones = {1, 1, 1};
    double[] low = Vectors.step(centers[0], -half, ones);
    return Placement.box(
        Cell.CUBE, new Chart.Identity(), low, Vectors.step(centers[0], half, ones));
  }
}

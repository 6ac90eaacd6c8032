package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;
import org.jspecify.annotations.Nullable;

/**
 * A corner in the plane at which jumps of the potential or the density along both axes meet. A mode
 * has the singularity (k r)^2 log r there, so boxes of size h and order p leave its eigenvalue an
 * error like (k h)^4 / p^8.
 *
 * @param position the corner
 * @param waveNumbers k along each axis
 * @param layers the widths of the boxes that touch it
 */
public record JumpCorner(double[] position, double[] waveNumbers, double[] layers) {
  /** With more crossings of planes than these, a layer at each would be too dear to start with. */
  private static final int MOST_CROSSINGS = 400;

  /**
   * The error falls by the ellipse's size to this power for each order, as measured on such guides.
   */
  private static final double RATE = 0.6;

  /** The powers of the size and of the order in that error. */
  private static final double SIZE_POWER = 4;

  private static final double ORDER_POWER = 8;

  /** The result comes from the subspace that is so many orders lower. */
  private static final int TAIL = 2;

  /** No box has a higher order than this. */
  private static final int HIGHEST = 40;

  /** The factor of that error in the estimate, as measured on rectangular guides. */
  private static final double ERROR = 0.2;

  /** The boxes that touch a corner are made small enough for this order. */
  private static final int ORDER = 8;

  /** The coefficients are read this share of the way to the next plane, or to the window's side. */
  private static final double OFFSET = 1e-6;

  /** A jump below this share of the coefficients is their variation over that offset. */
  private static final double SMOOTH = 1e-4;

  /** Returns the corners among the crossings of some planes, which lie inside a window. */
  static List<JumpCorner> of(Model model, double[][] planes, Extent.Box window, LayoutPlan plan) {
    if (planes.length != 2
        || planes[0].length * planes[1].length > MOST_CROSSINGS
        || plan.tolerance() == 0) {
      return List.of();
    }
    List<JumpCorner> corners = new ArrayList<>();
    for (int i = 0; i < planes[0].length; i++) {
      for (int j = 0; j < planes[1].length; j++) {
        double[] position = {planes[0][i], planes[1][j]};
        double[] offsets = {offset(planes[0], i, window, 0), offset(planes[1], j, window, 1)};
        JumpCorner corner =
            offsets[0] > 0 && offsets[1] > 0 ? at(model, position, offsets, plan) : null;
        if (corner != null) {
          corners.add(corner);
        }
      }
    }
    return corners;
  }

  private static double offset(double[] planes, int index, Extent.Box window, int axis) {
    double below = Math.max(window.low()[axis], index > 0 ? planes[index - 1] : -Double.MAX_VALUE);
    double above =
        Math.min(
            window.high()[axis], index + 1 < planes.length ? planes[index + 1] : Double.MAX_VALUE);
    return OFFSET * Math.min(planes[index] - below, above - planes[index]);
  }

  /** A sum of one function of each axis has no corner, so the mixed difference counts. */
  private static @Nullable JumpCorner at(
      Model model, double[] position, double[] offsets, LayoutPlan plan) {
    double mixed = 0;
    double size = 0;
    double[] diffusion = new double[2];
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      int[] signs = {quadrant % 2 * 2 - 1, quadrant / 2 * 2 - 1};
      double[] point = {position[0] + signs[0] * offsets[0], position[1] + signs[1] * offsets[1]};
      ScalarOperator material = model.material(BoxLayout.material(model, point)).comparison();
      double barrier = material.sample(Vectors.byAxis(point)).barrier(0, plan.energy());
      mixed += signs[0] * signs[1] * barrier;
      size += Math.abs(barrier);
      Arrays.setAll(diffusion, axis -> material.diffusion(axis, axis, 2).at(point));
    }
    double[] waveNumbers =
        Vectors.scaled(Math.sqrt(Math.abs(mixed)), Vectors.inverseRoots(diffusion));
    boolean singular =
        Math.abs(mixed) > SMOOTH * size && Double.isFinite(Vectors.norm(waveNumbers));
    double phase =
        Math.pow(plan.tolerance() / ERROR * Math.pow(ORDER, ORDER_POWER), 1 / SIZE_POWER);
    double[] layers = {phase / waveNumbers[0], phase / waveNumbers[1]};
    return singular && Double.isFinite(layers[0] + layers[1])
        ? new JumpCorner(position, waveNumbers, layers)
        : null;
  }

  /** Returns the distance of a box along one axis. */
  double distance(double[] low, double[] high, int axis) {
    return Math.max(0, Math.max(low[axis] - position[axis], position[axis] - high[axis]));
  }

  /**
   * Returns the order that a box needs along an axis for so many digits. At a distance from the
   * corner the error also falls geometrically, with the size of Bernstein's ellipse.
   */
  public int order(double[] low, double[] high, int axis, double digits) {
    int other = 1 - axis;
    double half = (high[axis] - low[axis]) / 2 * waveNumbers[axis];
    double along =
        Math.abs(position[axis] - (low[axis] + high[axis]) / 2) * waveNumbers[axis] / half;
    double across = distance(low, high, other) * waveNumbers[other] / half;
    double major = (Math.hypot(along - 1, across) + Math.hypot(along + 1, across)) / 2;
    double ellipse = Math.log(major + Math.sqrt(Math.max(0, major * major - 1)));
    double excess = Math.log(ERROR) + digits * Math.log(10) + SIZE_POWER * Math.log(2 * half);
    int order = 1;
    while (ORDER_POWER * Math.log(order) + RATE * order * ellipse < excess && order < HIGHEST) {
      order++;
    }
    return order + TAIL;
  }
}

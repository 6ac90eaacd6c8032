package org.eigenloom.partition.patch;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Side;
import org.jspecify.annotations.Nullable;

/** Finds the reference coordinates of points in one patch, by Newton's method. */
public final class PointLocator {
  /** Samples along each axis, which bound the patch and give Newton's method its start. */
  private static final int SAMPLES = 5;

  /** A curved side may bulge past the samples by this share of their extent. */
  private static final double BULGE = 0.1;

  /** A point this close, relative to the patch's size, counts as inside. */
  private static final double ON_BOUNDARY = 1e-10;

  /** Newton's iterates stay this far from sides, where the map may be singular. */
  private static final double MARGIN = 1e-15;

  /** Nearer than this to a collapsed side the gradient is noise, and is taken from here. */
  private static final double COLLAPSED = 1e-4;

  /**
   * The same at a pole or on a shell's axis, where the basis has a single value and so loses less.
   */
  private static final double POLE = 1e-7;

  private static final int MOST_STEPS = 40;

  private final List<Side> sides;
  private final Placement placement;
  private final boolean closedForm;
  private final double[][] starts;
  private final double[][] images;
  private final double[] low;
  private final double[] high;

  /** Prepares to search a patch. */
  public PointLocator(Patch patch) {
    int d = patch.dimension();
    sides = patch.sides();
    placement = patch.placement();
    closedForm = placement.chart().invert(new double[d], new double[d]);
    int count = (int) Math.pow(SAMPLES, d);
    starts = new double[count][d];
    images = new double[count][d];
    low = new double[d];
    high = new double[d];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < count; i++) {
      for (int axis = 0, rest = i; axis < d; axis++, rest /= SAMPLES) {
        starts[i][axis] = rest % SAMPLES / (SAMPLES - 1.0);
      }
      Rule start = new Rule(Vectors.byAxis(starts[i]), new double[1]);
      starts[i] = Vectors.point(placement.cell().fromBox(start).points(), 0);
      map(starts[i], images[i], new double[d * d]);
      for (int axis = 0; axis < d; axis++) {
        low[axis] = Math.min(low[axis], images[i][axis]);
        high[axis] = Math.max(high[axis], images[i][axis]);
      }
    }
  }

  /** Finds a point, and moves it off the places where the patch's map is singular. */
  public double @Nullable [] findRegular(double[] position) {
    double[] reference = find(position);
    for (int side = 0; reference != null && side < sides.size(); side++) {
      if (sides.get(side) instanceof Side.Pole || sides.get(side) instanceof Side.Collapsed) {
        double margin = sides.get(side) instanceof Side.Pole ? POLE : COLLAPSED;
        reference[side / 2] =
            side % 2 == 0
                ? Math.max(margin, reference[side / 2])
                : Math.min(1 - margin, reference[side / 2]);
      }
    }
    if (reference != null && placement.cell() == Cell.SHELL) {
      reference[1] = Math.max(POLE, Math.min(1 - POLE, reference[1]));
    }
    return reference;
  }

  /** Returns the reference coordinates of a point, or null if it is not in the patch. */
  public double @Nullable [] find(double[] position) {
    int d = position.length;
    double[] target = position;
    if (closedForm) {
      target = new double[d];
      placement.chart().invert(position, target);
    }
    double size = Vectors.distance(low, high);
    for (int axis = 0; axis < d; axis++) {
      if (!(target[axis] >= low[axis] - BULGE * size
          && target[axis] <= high[axis] + BULGE * size)) {
        return null;
      }
    }
    return newton(target);
  }

  private double @Nullable [] newton(double[] target) {
    int d = target.length;
    double[] reference = nearestStart(target);
    double[] image = new double[d];
    double[] jacobian = new double[d * d];
    double[] inverse = new double[d * d];
    for (int step = 0; step < MOST_STEPS; step++) {
      map(reference, image, jacobian);
      SmallMatrices.invert(jacobian, inverse, d);
      double[] next =
          Vectors.step(reference, 1, SmallMatrices.apply(inverse, Vectors.step(target, -1, image)));
      if (!Double.isFinite(Vectors.dot(next, next))) {
        break;
      }
      clamp(next, MARGIN);
      double moved = Vectors.distance(next, reference);
      reference = next;
      if (moved < 1e-14) {
        break;
      }
    }
    map(reference, image, jacobian);
    for (int axis = 0; axis < d; axis++) {
      if (!(Math.abs(image[axis] - target[axis])
          <= ON_BOUNDARY * (high[axis] - low[axis]) + 8 * Math.ulp(target[axis]))) {
        return null;
      }
    }
    return reference;
  }

  private double[] nearestStart(double[] target) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < images.length; i++) {
      double squares = 0;
      for (int axis = 0; axis < target.length; axis++) {
        squares += (images[i][axis] - target[axis]) * (images[i][axis] - target[axis]);
      }
      if (squares < least) {
        least = squares;
        best = i;
      }
    }
    double[] start = starts[best].clone();
    clamp(start, 0.5 / SAMPLES);
    return start;
  }

  private void clamp(double[] reference, double margin) {
    for (int axis = 0; axis < reference.length; axis++) {
      reference[axis] = Math.max(margin, Math.min(1 - margin, reference[axis]));
    }
    double excess = placement.cell() == Cell.TRIANGLE ? reference[0] + reference[1] : 0;
    if (excess > 1 - margin) {
      reference[0] *= (1 - margin) / excess;
      reference[1] *= (1 - margin) / excess;
    }
  }

  /** Maps into the chart's parameters if the chart has an inverse, and otherwise into space. */
  private void map(double[] reference, double[] image, double[] jacobian) {
    if (closedForm) {
      placement.window(reference, image, jacobian);
      return;
    }
    int d = reference.length;
    double[] parameters = new double[d];
    double[] inner = new double[d * d];
    double[] outer = new double[d * d];
    placement.window(reference, parameters, inner);
    placement.chart().map(parameters, image, outer);
    SmallMatrices.multiply(outer, inner, jacobian, d);
  }
}

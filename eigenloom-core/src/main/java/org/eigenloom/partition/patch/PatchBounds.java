package org.eigenloom.partition.patch;

import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;

/** Boxes around parts of a patch, from a grid of points and the bulge between them. */
public final class PatchBounds {
  /** A whole turn gets so many more points, which follow a circle to within a tenth. */
  private static final int PER_TURN = 6;

  /** A parabola leaves its chords by 1/8 of its second difference; this leaves as much again. */
  private static final double BULGE = 0.25;

  /** Flat sides move in by this share, which keeps a jump along one out of the box. */
  public static final double INSET = 1e-9;

  private PatchBounds() {}

  /** Returns a box around the image of a part of the unit box; see {@link Cell#fromBox}. */
  public static Interval[] of(Placement placement, Interval[] part) {
    int d = part.length;
    Rule[] axes = new Rule[d];
    for (int axis = 0; axis < d; axis++) {
      double turns = axis < placement.cell().boundedAxes() ? 0 : part[axis].width();
      int count = placement.chart() instanceof Chart.Identity ? 2 : 3 + (int) (PER_TURN * turns);
      double[] places = new double[count];
      for (int i = 0; i < count; i++) {
        double place = part[axis].low() + part[axis].width() * i / (count - 1);
        places[i] = Math.max(INSET, Math.min(1 - INSET, place));
      }
      axes[axis] = new Rule(new double[][] {places}, Vectors.filled(count, 1));
    }
    double[][] reference = placement.cell().fromBox(Rule.tensor(axes)).points();
    double[][] positions = placement.frame(reference).positions();
    Interval[] box = new Interval[d];
    for (int axis = 0; axis < d; axis++) {
      box[axis] = range(positions[axis], axes);
    }
    return box;
  }

  /** Bounds a function from its values on a grid, whose last axis runs fastest. */
  private static Interval range(double[] values, Rule[] axes) {
    double low = values[0];
    double high = values[0];
    for (double value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    double bulge = 0;
    for (int axis = axes.length - 1, stride = 1; axis >= 0; stride *= axes[axis--].size()) {
      double most = 0;
      for (int i = 0; i < values.length; i++) {
        int place = i / stride % axes[axis].size();
        if (place > 0 && place < axes[axis].size() - 1) {
          most = Math.max(most, Math.abs(values[i - stride] - 2 * values[i] + values[i + stride]));
        }
      }
      bulge += BULGE * most;
    }
    return new Interval(low - bulge, high + bulge);
  }
}

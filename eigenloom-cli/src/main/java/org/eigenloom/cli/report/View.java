package org.eigenloom.cli.report;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.cli.plot.Axis;
import org.eigenloom.problem.geometry.Bounds;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.result.integral.ModeSupport;

/**
 * A finite box that frames modes: the domain's bounds or, if those are far, where the modes live.
 */
public record View(double[] low, double[] high) {
  /** Modes that fill less than this share of a finite axis are shown from closer by. */
  private static final double SMALL = 0.2;

  /** The margin around a habitat, whose edge is known only to the nearest quadrature point. */
  private static final double MARGIN = 0.05;

  /** Free ends whose distances from the origin differ by less than this factor are made equal. */
  private static final double ALIKE = 1.7;

  /** Returns the bounds of a domain, which may be infinite. */
  public static View of(Extent extent) {
    if (extent instanceof Extent.Plane plane) {
      Bounds bounds = plane.figure().bounds();
      return new View(
          new double[] {bounds.low().x(), bounds.low().y()},
          new double[] {bounds.high().x(), bounds.high().y()});
    }
    if (extent instanceof Extent.Ball ball) {
      return new View(
          Arrays.stream(ball.center()).map(x -> x - ball.radius()).toArray(),
          Arrays.stream(ball.center()).map(x -> x + ball.radius()).toArray());
    }
    Extent.Box box = (Extent.Box) extent;
    return new View(box.low().clone(), box.high().clone());
  }

  /** Returns the part of a domain's bounds that holds some habitats, with round ends. */
  public static View around(List<ModeSupport> habitats, Extent extent) {
    View bounds = of(extent);
    View view = of(extent);
    ModeSupport all = habitats.get(0);
    for (ModeSupport habitat : habitats) {
      all = all.with(habitat);
    }
    double reach = 0;
    for (int axis = 0; axis < view.low.length; axis++) {
      double size = all.high()[axis] - all.low()[axis];
      if (size < SMALL * bounds.size(axis)) {
        double step = Axis.step(Math.max(size, 1e3 * Math.ulp(all.high()[axis])) / 40);
        view.low[axis] = step * Math.floor((all.low()[axis] - MARGIN * size) / step - 0.01);
        view.high[axis] = step * Math.ceil((all.high()[axis] + MARGIN * size) / step + 0.01);
        reach = Math.max(reach, Math.max(-view.low[axis], view.high[axis]));
      }
    }
    for (int axis = 0; axis < view.low.length; axis++) {
      boolean alike = ALIKE * Math.min(-view.low[axis], view.high[axis]) > reach;
      boolean free = view.size(axis) != bounds.size(axis);
      view.low[axis] = Math.max(bounds.low[axis], alike && free ? -reach : view.low[axis]);
      view.high[axis] = Math.min(bounds.high[axis], alike && free ? reach : view.high[axis]);
    }
    return view;
  }

  /** Returns the length along an axis. */
  public double size(int axis) {
    return high[axis] - low[axis];
  }
}

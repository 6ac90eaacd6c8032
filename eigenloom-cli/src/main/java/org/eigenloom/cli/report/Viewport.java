package org.eigenloom.cli.report;

import java.util.List;
import org.eigenloom.cli.plot.PlotAxis;
import org.eigenloom.support.DomainView;
import org.eigenloom.support.ModeView;

/**
 * A finite box that frames modes: the domain's bounds or, if those are far, where the modes are
 * significant.
 */
public record Viewport(double[] low, double[] high) {
  /** Modes that fill less than this share of a finite axis are shown from closer by. */
  private static final double SMALL = 0.2;

  /** The margin around a mode's box, whose edge is known only to the nearest quadrature point. */
  private static final double MARGIN = 0.05;

  /** Free ends whose distances from the origin differ by less than this factor are made equal. */
  private static final double ALIKE = 1.7;

  /** Returns the bounds of a domain, which may be infinite. */
  public static Viewport of(DomainView domain) {
    return new Viewport(domain.low(), domain.high());
  }

  /** Returns the part of a domain's bounds that holds some modes' boxes, with round ends. */
  public static Viewport around(List<ModeView.ModeBox> boxes, DomainView domain) {
    Viewport bounds = of(domain);
    Viewport view = of(domain);

    double reach = 0;
    for (int axis = 0; axis < view.low.length; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (ModeView.ModeBox box : boxes) {
        low = Math.min(low, box.low()[axis]);
        high = Math.max(high, box.high()[axis]);
      }
      double size = high - low;
      if (size < SMALL * bounds.size(axis)) {
        double step = PlotAxis.step(Math.max(size, 1e3 * Math.ulp(high)) / 40);
        view.low[axis] = step * Math.floor((low - MARGIN * size) / step - 0.01);
        view.high[axis] = step * Math.ceil((high + MARGIN * size) / step + 0.01);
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

package org.eigenloom.cli.report;

import org.eigenloom.cli.plot.Axes;
import org.eigenloom.cli.plot.Trail;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Extent;

/** The boundary of a domain and of its regions, as a slice shows them. */
final class Outlines {
  /** A curve is drawn by chords that depart from it by less than this, in pixels. */
  private static final double FLAT = 0.03;

  private static final int MOST_CHORDS = 400;

  private Outlines() {}

  /** Returns the boundary. An infinite side lies far outside the picture. */
  static Trail of(Extent extent, Slice slice, Axes axes) {
    if (extent instanceof Extent.Plane plane) {
      return of(plane.figure(), axes);
    }
    int across = slice.axis(0);
    int up = slice.axis(1);
    Trail trail = new Trail();
    if (extent instanceof Extent.Ball ball) {
      double height = slice.position() - ball.center()[slice.normal()];
      for (double radius : new double[] {ball.radius(), ball.innerRadius()}) {
        if (radius > Math.abs(height)) {
          double pixels =
              Math.sqrt(radius * radius - height * height)
                  * (axes.x(slice.size(0)) - axes.x(0))
                  / slice.size(0);
          trail.circle(axes.x(ball.center()[across]), axes.y(ball.center()[up]), pixels);
        }
      }
      return trail;
    }
    Extent.Box box = (Extent.Box) extent;
    double left = axes.x(box.low()[across]);
    double right = axes.x(box.high()[across]);
    double bottom = axes.y(box.low()[up]);
    double top = axes.y(box.high()[up]);
    return trail.move(left, bottom).line(right, bottom).line(right, top).line(left, top).close();
  }

  static Trail of(Figure figure, Axes axes) {
    double scale = Math.max(axes.x(1) - axes.x(0), axes.y(0) - axes.y(1));
    Trail trail = new Trail();
    for (Outline outline : figure.outlines()) {
      Point start = outline.curves().get(0).start();
      trail.move(axes.x(start.x()), axes.y(start.y()));
      for (Curve curve : outline.curves()) {
        int chords =
            curve instanceof Line
                ? 1
                : (int) Math.min(MOST_CHORDS, 8 + 2 * Math.sqrt(curve.bulge() * scale / FLAT));
        for (int i = 1; i <= chords; i++) {
          Point point = curve.at(i / (double) chords);
          trail.line(axes.x(point.x()), axes.y(point.y()));
        }
      }
      trail.close();
    }
    return trail;
  }
}

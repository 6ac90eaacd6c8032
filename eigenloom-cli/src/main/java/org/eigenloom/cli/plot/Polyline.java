package org.eigenloom.cli.plot;

import java.util.ArrayList;
import java.util.List;

/** A path of straight steps, which may have several parts. */
public final class Polyline {
  /** Far outside any picture, yet within what renderers handle. */
  private static final double FAR = 1e5;

  private final List<Step> steps = new ArrayList<>();

  /** One step, named by its letter in SVG. */
  public record Step(char kind, double x, double y) {}

  /** Returns one straight line. */
  public static Polyline between(double x, double y, double endX, double endY) {
    return new Polyline().move(x, y).line(endX, endY);
  }

  /** Starts a part. */
  public Polyline move(double x, double y) {
    return add('M', x, y);
  }

  /** Continues the last part, or starts the first. */
  public Polyline line(double x, double y) {
    return add(steps.isEmpty() ? 'M' : 'L', x, y);
  }

  /** Returns to the start of the last part. */
  public Polyline close() {
    return steps.isEmpty() ? this : add('Z', 0, 0);
  }

  /** Adds a circle as a part. */
  public Polyline circle(double x, double y, double radius) {
    int sides = 12 + (int) Math.min(240, radius);
    move(x + radius, y);
    for (int i = 1; i < sides; i++) {
      double angle = 2 * Math.PI * i / sides;
      line(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
    return close();
  }

  private Polyline add(char kind, double x, double y) {
    steps.add(new Step(kind, Math.max(-FAR, Math.min(FAR, x)), Math.max(-FAR, Math.min(FAR, y))));
    return this;
  }

  /** Returns the steps. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }
}

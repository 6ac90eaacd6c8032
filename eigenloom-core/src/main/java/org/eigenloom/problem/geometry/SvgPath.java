package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eigenloom.core.text.Words;

/**
 * Reads SVG path data: every command, absolute and relative. Each subpath must end with Z or at its
 * start. A segment of no length, such as a Z at the start, is not an edge.
 */
final class SvgPath {

  /** Room for the most curves that a figure may have, with every digit written. */
  private static final int LONGEST = 2_000_000;

  private final SvgTokens tokens;
  private final double slack;
  private final List<String> warnings = new ArrayList<>();
  private final List<Outline> outlines = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();
  private int count;
  private Point first = Point.ZERO;
  private Point current = Point.ZERO;
  private Point control = Point.ZERO;
  private Bounds bounds = Bounds.of(Point.ZERO);
  private char previous = ' ';

  /** Draws the last segment from its start to any end. */
  private BiFunction<Point, Point, Curve> last = Line::new;

  /**
   * Prepares to read, and to close a subpath that ends within some share of its size of its start.
   */
  SvgPath(String data, double slack) {
    if (data.length() > LONGEST) {
      throw new BadShape("The path has more than " + LONGEST + " characters. Simplify it.");
    }
    tokens = new SvgTokens(data);
    this.slack = slack;
  }

  /** Returns a sentence for each subpath that was closed. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the subpaths. */
  List<Outline> read() {
    char command = tokens.command();
    if (Character.toUpperCase(command) != 'M') {
      throw new BadShape("The path starts with " + command + ". Start it with M and a point.");
    }
    execute(command);
    while (tokens.hasMore()) {
      if (tokens.atCommand() || previous == 'Z') {
        command = tokens.command();
      } else if (previous == 'M') {
        command = command == 'M' ? 'L' : 'l';
      }
      execute(command);
    }
    finishSubpath();
    if (outlines.isEmpty()) {
      throw new BadShape("The path has no segments, so it has no area.");
    }
    return outlines;
  }

  private void execute(char command) {
    Point origin = Character.isLowerCase(command) ? current : Point.ZERO;
    char kind = Character.toUpperCase(command);
    switch (kind) {
      case 'M' -> moveTo(point(origin));
      case 'L' -> lineTo(point(origin));
      case 'H' -> lineTo(new Point(origin.x() + tokens.number(), current.y()));
      case 'V' -> lineTo(new Point(current.x(), origin.y() + tokens.number()));
      case 'C' -> cubic(point(origin), origin);
      case 'S' -> cubic(mirroredControl("CS"), origin);
      case 'Q' -> quadratic(point(origin), origin);
      case 'T' -> quadratic(mirroredControl("QT"), origin);
      case 'A' -> arc(origin);
      default -> {
        closeGap();
        lineTo(first);
        finishSubpath();
      }
    }
    previous = kind;
  }

  private Point point(Point origin) {
    return origin.plus(new Point(tokens.number(), tokens.number()));
  }

  /**
   * Returns an end point, or the start if that is meant. Relative steps return to the start only up
   * to rounding.
   */
  private Point snapped(Point end) {
    bounds = bounds.with(end);
    return end.distance(first) <= bounds.resolution() ? first : end;
  }

  private Point mirroredControl(String after) {
    return after.indexOf(previous) >= 0 ? current.plus(current.minus(control)) : current;
  }

  private void moveTo(Point point) {
    finishSubpath();
    first = point;
    current = point;
    bounds = Bounds.of(point);
  }

  private void lineTo(Point point) {
    add(Line::new, snapped(point));
  }

  private void cubic(Point leading, Point origin) {
    Point trailing = point(origin);
    control = trailing;
    add((start, end) -> new Bezier(start, leading, trailing, end), snapped(point(origin)));
  }

  private void quadratic(Point middle, Point origin) {
    control = middle;
    add((start, end) -> Bezier.quadratic(start, middle, end), snapped(point(origin)));
  }

  private void arc(Point origin) {
    SvgArc arc = new SvgArc(point(Point.ZERO), tokens.number(), tokens.flag(), tokens.flag());
    Point end = snapped(point(origin));
    if (end.distance(current) == 0) {
      throw new BadShape(
          "Segment %s is an arc that ends where it starts, at %s, and so has no centre. Write a full turn as two arcs."
              .formatted(count + 1, end));
    }
    add(arc::between, end);
  }

  private void add(BiFunction<Point, Point, Curve> segment, Point end) {
    Curve curve = segment.apply(current, end);
    double bulge = curve.bulge();
    if (!(end.distance(current) + bulge <= Math.min(bounds.resolution(), Double.MAX_VALUE))) {
      // A Bezier curve whose controls lie on its chord is that chord.
      curves.add(bulge <= 0.01 * bounds.resolution() ? new Line(current, end) : curve);
      Outline.requireFew(++count);
      current = end;
      last = segment;
    }
  }

  /** Draws the last segment again to the start, if it ends within the slack of that. */
  private void closeGap() {
    double gap = current.distance(first);
    if (curves.size() > 1 && gap > 0 && gap <= slack * bounds.diameter()) {
      warnings.add(
          "Segment %s of the path ends %s from the start %s, and was taken to end there."
              .formatted(count, Words.brief(gap), first));
      current = curves.remove(curves.size() - 1).start();
      count--;
      add(last, first);
    }
  }

  private void finishSubpath() {
    if (curves.isEmpty()) {
      return;
    }
    closeGap();
    if (current.distance(first) > bounds.resolution()) {
      throw new BadShape(
          "The path is open: segment %s ends at %s, not at the start %s. Close it with Z."
              .formatted(count, current, first));
    }
    outlines.add(new Outline(curves));
    curves.clear();
  }
}

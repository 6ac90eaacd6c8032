package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eigenloom.core.roots.Roots;

/**
 * The curves within some bounds on which smooth functions change sign, to nearly full precision.
 *
 * <p>A grid finds a point on each curve. From there the curve is followed both ways, in pieces
 * ({@link ContourPiece}), until it closes, leaves the bounds or comes close to a singular point. A
 * curve that needs too many pieces is left out, and so is a loop that fits between the grid's
 * lines.
 */
public final class ContourTracer {
  /** Points along each axis: enough to find a loop whose width is 2% of the bounds. */
  private static final int GRID = 96;

  /** Each piece costs several patches, and each attempt a hundred values of the function. */
  private static final int MOST_ATTEMPTS = 2000;

  /** The shortest piece, as a share of the bounds. A curve that needs less has a singular point. */
  private static final double SHORTEST = 1e-5;

  /** A point this close to a curve, as a share of the bounds, is on it. */
  private static final double ON = 1e-8;

  private final Bounds bounds;
  private final double size;
  private final List<Curve> found = new ArrayList<>();

  private int attempts;

  private ContourTracer(Bounds bounds) {
    this.bounds = bounds;
    size = bounds.diameter();
  }

  /** Returns the pieces, which may reach beyond the bounds. A shared curve is there once. */
  public static List<Curve> of(List<ToDoubleFunction<Point>> functions, Bounds bounds) {
    ContourTracer tracer = new ContourTracer(bounds);
    functions.forEach(tracer::scan);
    return tracer.found;
  }

  private void scan(ToDoubleFunction<Point> function) {
    double[][] values = new double[GRID][GRID];
    for (int i = 0; i < GRID; i++) {
      for (int j = 0; j < GRID; j++) {
        values[i][j] = function.applyAsDouble(node(i, j));
        if (i > 0 && values[i][j] * values[i - 1][j] < 0) {
          seed(function, new Line(node(i - 1, j), node(i, j)));
        }
        if (j > 0 && values[i][j] * values[i][j - 1] < 0) {
          seed(function, new Line(node(i, j - 1), node(i, j)));
        }
      }
    }
  }

  /** The grid's offsets keep it off the walls and the lines of symmetry. */
  private Point node(int i, int j) {
    Point span = bounds.high().minus(bounds.low()).times(1 / (GRID - 0.99));
    return bounds.low().plus(new Point((i + 0.003) * span.x(), (j + 0.006) * span.y()));
  }

  private void seed(ToDoubleFunction<Point> function, Line edge) {
    Point start = edge.at(Roots.find(t -> function.applyAsDouble(edge.at(t)), 0, 1));
    if (attempts > MOST_ATTEMPTS || isFound(start)) {
      return;
    }
    double step = 1e-7 * size;
    double value = function.applyAsDouble(start);
    double alongX = function.applyAsDouble(start.plus(new Point(step, 0))) - value;
    double alongY = function.applyAsDouble(start.plus(new Point(0, step))) - value;
    Point gradient = new Point(alongX, alongY);
    Point heading = gradient.unit().left();
    List<Curve> pieces = new ArrayList<>();
    boolean whole = follow(function, start, heading, pieces);
    if (whole
        && (pieces.isEmpty() || pieces.get(pieces.size() - 1).end().distance(start) > ON * size)) {
      whole = follow(function, start, heading.times(-1), pieces);
    }
    if (whole) {
      found.addAll(pieces);
    }
  }

  /** Adds pieces, and returns whether there were few enough. */
  private boolean follow(
      ToDoubleFunction<Point> function, Point start, Point direction, List<Curve> pieces) {
    Point point = start;
    Point heading = direction;
    double length = size / 4;
    while (length > SHORTEST * size && attempts++ < MOST_ATTEMPTS) {
      Curve piece = ContourPiece.fit(function, point, heading, length, bounds.resolution());
      if (piece == null) {
        length *= 0.7;
        continue;
      }
      if (point.distance(start) > 0 && piece.distance(start) < ON * size) {
        return pieces.add(piece.part(0, piece.nearest(start)));
      }
      pieces.add(piece);
      point = piece.end();
      heading = piece.heading(1);
      length /= 0.49; // Undoes two such reductions, so that the pieces grow again.
      if (!bounds.meets(Bounds.of(point), 0)) {
        return true;
      }
    }
    return attempts < MOST_ATTEMPTS;
  }

  private boolean isFound(Point point) {
    for (Curve curve : found) {
      if (curve.chord().distance(point) < curve.bulge() + ON * size
          && curve.distance(point) < ON * size) {
        return true;
      }
    }
    return false;
  }
}

package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Shapes for tests. */
public final class Shapes {
  private Shapes() {}

  /** Returns the polygon with vertices x1, y1, x2, y2 and so on. */
  public static Outline polygon(double... coordinates) {
    List<Point> vertices = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      vertices.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    return Outline.polygon(vertices);
  }

  /** Returns a circle. */
  public static Outline disk(double x, double y, double radius) {
    return Outline.disk(new Point(x, y), radius);
  }

  /** Returns a simple polygon on random points of the unit square, untangled by reversals. */
  public static List<Point> randomPolygon(Random random, int count) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(new Point(random.nextDouble(), random.nextDouble()));
    }
    boolean tangled = true;
    while (tangled) {
      tangled = false;
      for (int i = 0; i < count; i++) {
        for (int j = i + 2; j < count - (i == 0 ? 1 : 0); j++) {
          Line one = new Line(points.get(i), points.get(i + 1));
          Line other = new Line(points.get(j), points.get((j + 1) % count));
          if (parts(one, other) && parts(other, one)) {
            Collections.reverse(points.subList(i + 1, j + 1));
            tangled = true;
          }
        }
      }
    }
    return points;
  }

  private static boolean parts(Line line, Line other) {
    Point along = line.tangent(0);
    return along.cross(other.start().minus(line.start()))
            * along.cross(other.end().minus(line.start()))
        < 0;
  }
}

package org.eigenloom.problem.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A polynomial curve of any degree, by its coefficients, lowest first. */
public record PolynomialCurve(List<Point> coefficients) implements Curve {

  /** Copies the coefficients. */
  public PolynomialCurve {
    coefficients = List.copyOf(coefficients);
  }

  @Override
  public Point start() {
    return coefficients.get(0);
  }

  @Override
  public Point at(double t) {
    return derivative(0, t);
  }

  @Override
  public Point tangent(double t) {
    return derivative(1, t);
  }

  @Override
  public Point acceleration(double t) {
    return derivative(2, t);
  }

  @Override
  public PolynomialCurve part(double from, double to) {
    Point[] shifted = coefficients.toArray(Point[]::new);
    double scale = 1;
    for (int done = 0; done < shifted.length; done++) {
      for (int k = shifted.length - 2; k >= done; k--) {
        shifted[k] = shifted[k].plus(from, shifted[k + 1]);
      }
      shifted[done] = shifted[done].times(scale);
      scale *= to - from;
    }
    return new PolynomialCurve(Arrays.asList(shifted));
  }

  @Override
  public PolynomialCurve mapped(AffineMap map) {
    List<Point> mapped = new ArrayList<>(coefficients.stream().map(map::vector).toList());
    mapped.set(0, map.point(start()));
    return new PolynomialCurve(mapped);
  }

  @Override
  public double bulge() {
    double bulge = 0;
    for (int k = 2; k < coefficients.size(); k++) {
      bulge += Math.min(1, (k - 1) / 4.0) * coefficients.get(k).norm();
    }
    return bulge;
  }

  private Point derivative(int order, double t) {
    double x = 0;
    double y = 0;
    for (int k = coefficients.size() - 1; k >= order; k--) {
      double factor = order == 0 ? 1 : order == 1 ? k : k * (k - 1);
      x = x * t + factor * coefficients.get(k).x();
      y = y * t + factor * coefficients.get(k).y();
    }
    return new Point(x, y);
  }
}

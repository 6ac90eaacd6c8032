package org.eigenloom.support;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Line;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;

/** The domain of a saved solution, with its regions and its potential. */
public final class DomainView {

  /** A curve is drawn by chords that depart from it by less than this, in pixels. */
  private static final double FLAT = 0.03;

  /** This bounds the size of a picture in which a curve is far larger than the page. */
  private static final int MOST_CHORDS = 400;

  private final Model model;

  /**
   * Closed curves in a plane, along the first two axes other than its normal.
   *
   * @param polygons each as {@code [axis][vertex]}; a vertex may be at infinity
   * @param circles each as its centre's two coordinates and its radius
   */
  public record CrossSection(List<double[][]> polygons, List<double[]> circles) {}

  DomainView(Model model) {
    this.model = model;
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return model.dimension();
  }

  /** Returns the names of the coordinates. */
  public List<String> axes() {
    return model.extent().axes();
  }

  /** Returns a copy of the lowest corner of the domain's bounds, which may be infinite. */
  public double[] low() {
    return model.extent().low().clone();
  }

  /** Returns a copy of the highest corner. */
  public double[] high() {
    return model.extent().high().clone();
  }

  /** Returns whether the domain is a plane figure, and not a box or a ball. */
  public boolean isFigure() {
    return model.extent() instanceof Extent.Plane;
  }

  /** Returns the potential at points {@code [axis][index]}, or NaN if it was a Java function. */
  public double[] potential(double[][] points) {
    Expression potential = model.scalar().potential();
    return ExpressionTrees.isLost(potential)
        ? Vectors.filled(points[0].length, Double.NaN)
        : potential.evaluate(points);
  }

  /**
   * Returns the boundary in the plane where one coordinate is fixed.
   *
   * @param normal the axis of that coordinate; 2 for a plane domain
   * @param position its value
   * @param scale the pixels per unit of length, which set how finely curves are divided
   */
  public CrossSection boundary(int normal, double position, double scale) {
    if (model.extent() instanceof Extent.Plane plane) {
      return chords(plane.figure(), scale);
    }
    int across = normal == 0 ? 1 : 0;
    int up = normal == 2 ? 1 : 2;
    if (model.extent() instanceof Extent.Ball ball) {
      double offset = position - ball.center()[normal];
      List<double[]> circles = new ArrayList<>();
      for (double radius : new double[] {ball.radius(), ball.innerRadius()}) {
        if (radius > Math.abs(offset)) {
          double seen = Math.sqrt(radius * radius - offset * offset);
          circles.add(new double[] {ball.center()[across], ball.center()[up], seen});
        }
      }
      return new CrossSection(List.of(), circles);
    }
    double[] x = {low()[across], high()[across], high()[across], low()[across]};
    double[] y = {low()[up], low()[up], high()[up], high()[up]};
    return new CrossSection(List.<double[][]>of(new double[][] {x, y}), List.of());
  }

  /**
   * Returns the boundary of each region of a plane domain, at so many pixels per unit of length.
   */
  public List<CrossSection> regions(double scale) {
    return model.regions().stream().map(region -> chords(region.figure(), scale)).toList();
  }

  /** The gap between a curve and n equal chords of it falls as its bulge / n^2. */
  private static CrossSection chords(Figure figure, double scale) {
    List<double[][]> polygons = new ArrayList<>();
    for (Outline outline : figure.outlines()) {
      List<double[]> vertices = new ArrayList<>();
      vertices.add(outline.curves().get(0).start().toArray());
      for (Curve curve : outline.curves()) {
        double wanted = curve instanceof Line ? 1 : 8 + 2 * Math.sqrt(curve.bulge() * scale / FLAT);
        int chords = (int) Math.min(MOST_CHORDS, wanted);
        for (int i = 1; i <= chords; i++) {
          vertices.add(curve.at(i / (double) chords).toArray());
        }
      }
      polygons.add(Vectors.byAxis(vertices.toArray(new double[0][])));
    }
    return new CrossSection(polygons, List.of());
  }

  /** Returns whether a box holds a point. Its basis may end earlier, at a truncation boundary. */
  boolean isInBox(double[][] points, int index) {
    return model.extent() instanceof Extent.Box box && box.contains(Vectors.point(points, index));
  }
}

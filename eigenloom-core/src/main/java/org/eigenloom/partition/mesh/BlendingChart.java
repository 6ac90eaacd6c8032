package org.eigenloom.partition.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.symmetry.Isometry;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Chart;
import org.eigenloom.problem.geometry.Arc;
import org.eigenloom.problem.geometry.Bezier;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.geometry.PolynomialCurve;

/**
 * The analytic map from the unit triangle or square onto a tile with curved sides.
 *
 * <p>A side departs from its chord by t (1 - t) bow(t). The bow is linear for a Bezier curve, and
 * for an arc it is the power series, summed to rounding. The map is that of the straight tile plus,
 * for each side, its bow times a weight that vanishes on the other sides: transfinite interpolation
 * on the square (Gordon and Hall, 1973), and the blending function method on the triangle (Szabo
 * and Babuska, Finite Element Analysis, 1991).
 *
 * <p>A Bezier curve that leaves a triangle's vertex 0 at rest would make that map singular. It is
 * followed by the square of its parameter instead, as chord s + root s (sqrt(s) - 1).
 *
 * @param corners x and y of each vertex, anticlockwise from the image of (0, 0)
 * @param bows for the side after each vertex, x and y of the bow's coefficients, lowest first
 * @param roots for the first and the last side, the cubic coefficient if it starts at rest
 */
@SuppressWarnings("ArrayRecordComponent")
public record BlendingChart(double[][] corners, double[][] bows, double[][] roots)
    implements Chart {

  /** The barycentric coordinates of the triangle, each as a constant and two slopes. */
  private static final double[][] BARYCENTRIC = {{1, -1, -1}, {0, 1, 0}, {0, 0, 1}};

  /** The distances from the sides of the square, in the same form. */
  private static final double[][] DEPTHS = {{0, 0, 1}, {1, -1, 0}, {1, 0, -1}, {0, 1, 0}};

  /** Returns the map for vertices in order, and the curve from each to the next. */
  static BlendingChart of(List<Point> vertices, List<Curve> sides) {
    double[][] corners = new double[vertices.size()][];
    double[][] bows = new double[vertices.size()][];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = vertices.get(i).toArray();
      bows[i] = bow(sides.get(i));
    }
    double[][] roots = new double[2][0];
    for (int i = 0; i < 2 && corners.length == 3; i++) {
      Curve side = i == 0 ? sides.get(0) : sides.get(2).reversed();
      if (side instanceof Bezier bezier && bezier.startsAtRest()) {
        Point cubic =
            bezier.end().minus(bezier.start()).plus(-3, bezier.second().minus(bezier.start()));
        roots[i] = cubic.toArray();
        bows[2 * i] = new double[0];
      }
    }
    return new BlendingChart(corners, bows, roots);
  }

  @Override
  public BlendingChart fromOrigin() {
    double[][] moved = new double[corners.length][];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = Vectors.step(corners[i], -1, corners[0]);
    }
    return new BlendingChart(moved, bows, roots);
  }

  @Override
  public BlendingChart image(Isometry map) {
    double[][] moved = new double[corners.length][];
    Arrays.setAll(moved, vertex -> map.point(corners[vertex]));
    return new BlendingChart(moved, images(bows, map), images(roots, map));
  }

  /** Maps lists of vectors, each given as x and y in turn. */
  private static double[][] images(double[][] lists, Isometry map) {
    double[][] images = new double[lists.length][];
    for (int i = 0; i < lists.length; i++) {
      images[i] = new double[lists[i].length];
      for (int k = 0; k < lists[i].length; k += 2) {
        System.arraycopy(map.vector(Arrays.copyOfRange(lists[i], k, k + 2)), 0, images[i], k, 2);
      }
    }
    return images;
  }

  @Override
  public void map(double[] parameters, double[] position, double[] jacobian) {
    double u = parameters[0];
    double v = parameters[1];
    int count = corners.length;
    for (int i = 0; i < 2; i++) {
      double first = corners[1][i] - corners[0][i];
      double second = corners[count - 1][i] - corners[0][i];
      double twist = count == 3 ? 0 : corners[2][i] - corners[1][i] - second;
      position[i] = first * u + (second + twist * u) * v;
      jacobian[2 * i] = first + twist * v;
      jacobian[2 * i + 1] = second + twist * u;
    }
    for (int side = 0; side < count; side++) {
      if (bows[side].length > 0) {
        addBow(side, u, v, position, jacobian);
      }
    }
    if (roots[0].length + roots[1].length > 0) {
      addRoots(parameters, position, jacobian);
    }
    position[0] += corners[0][0];
    position[1] += corners[0][1];
  }

  /** Adds a b c bow((1 + b - a) / 2), where a, b and c are 1 - t, t and 1 on the side. */
  private void addBow(int side, double u, double v, double[] position, double[] jacobian) {
    boolean square = corners.length == 4;
    double[] falling = square ? DEPTHS[(side + 1) % 4] : BARYCENTRIC[side];
    double[] rising = square ? DEPTHS[(side + 3) % 4] : BARYCENTRIC[(side + 1) % 3];
    double[] fading = DEPTHS[(side + 2) % 4];
    double a = falling[0] + falling[1] * u + falling[2] * v;
    double b = rising[0] + rising[1] * u + rising[2] * v;
    double c = square ? fading[0] + fading[1] * u + fading[2] * v : 1;
    double t = 0.5 * (1 + b - a);
    double[] bow = bows[side];
    for (int i = 0; i < 2; i++) {
      double value = 0;
      double slope = 0;
      for (int k = bow.length - 2 + i; k >= 0; k -= 2) {
        slope = slope * t + value;
        value = value * t + bow[k];
      }
      position[i] += a * b * c * value;
      for (int j = 1; j <= 2; j++) {
        double weight = (falling[j] * b + a * rising[j]) * c + (square ? a * b * fading[j] : 0);
        jacobian[2 * i + j - 1] +=
            weight * value + a * b * c * slope * (rising[j] - falling[j]) / 2;
      }
    }
  }

  /** Adds the reference coordinate along each side at vertex 0 times its root (sqrt(u + v) - 1). */
  private void addRoots(double[] parameters, double[] position, double[] jacobian) {
    double root = Math.sqrt(Math.abs(parameters[0] + parameters[1]));
    for (int side = 0; side < 2; side++) {
      double slope = root == 0 ? 0 : parameters[side] / (2 * root);
      for (int i = 0; i < roots[side].length; i++) {
        position[i] += roots[side][i] * parameters[side] * (root - 1);
        jacobian[2 * i + side] += roots[side][i] * (root - 1 + slope);
        jacobian[2 * i + 1 - side] += roots[side][i] * slope;
      }
    }
  }

  private static double[] bow(Curve curve) {
    if (curve instanceof Bezier bezier) {
      Point chord = bezier.end().minus(bezier.start());
      Point start = bezier.tangent(0).minus(chord);
      Point change = chord.minus(bezier.tangent(1)).minus(start);
      return new double[] {start.x(), start.y(), change.x(), change.y()};
    }
    // The term c t^k of the curve adds -c (1 + t + ... + t^(k - 2)) to the bow.
    List<Point> terms = higherTerms(curve);
    double[] bow = new double[2 * terms.size()];
    Point sum = Point.ZERO;
    for (int j = terms.size() - 1; j >= 0; j--) {
      sum = sum.minus(terms.get(j));
      bow[2 * j] = sum.x();
      bow[2 * j + 1] = sum.y();
    }
    return bow;
  }

  /** Returns the coefficients of t^2, t^3 and so on. */
  private static List<Point> higherTerms(Curve curve) {
    if (curve instanceof PolynomialCurve polynomial) {
      return polynomial.coefficients().subList(2, polynomial.coefficients().size());
    }
    List<Point> terms = new ArrayList<>();
    if (curve instanceof Arc arc) {
      double factor = arc.sweep();
      for (int k = 2; factor > 1e-17 * arc.sweep(); k++) {
        factor *= arc.sweep() / k;
        terms.add((k % 2 == 0 ? arc.radial() : arc.forward()).times(k % 4 < 2 ? factor : -factor));
      }
    }
    return terms;
  }
}

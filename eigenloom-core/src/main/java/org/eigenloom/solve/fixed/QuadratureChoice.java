package org.eigenloom.solve.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.solve.MethodSettings.Quadrature;
import org.eigenloom.solve.MethodSettings.QuadratureKind;
import org.eigenloom.space.global.BoxQuadrature;

/**
 * Chooses the quadrature for a box, as far as the [method] table leaves it open.
 *
 * @param box the domain
 * @param stated what the table says
 * @param support what the envelopes ask for
 * @param features M, which bounds the degree of the basis functions
 */
record QuadratureChoice(Extent.Box box, Quadrature stated, EnvelopeSupport support, int features) {

  /** By dimension: the Hermite points, the points of one of many panels, and the angles. */
  private static final int[] HERMITE_POINTS = {200, 99, 36};

  private static final int[] PANEL_POINTS = {40, 14, 8};
  private static final int[] ANGLES = {1, 64, 24};

  /** Graded panels grow by this factor. */
  private static final double GROWTH = 2;

  BoxQuadrature choose(Optional<double[]> nucleus) {
    if (uses(QuadratureKind.POLAR, nucleus.isPresent() || stated.angles().isPresent())) {
      return about(nucleus.orElse(support.center()));
    }
    List<BoxQuadrature> axes = new ArrayList<>();
    double size = 1;
    for (int axis = 0; axis < box.dimension(); axis++) {
      axes.add(along(axis));
      size *= axes.get(axis).rule(1).size();
    }
    Quadrature.requireSize(size);
    return new BoxQuadrature.Tensor(axes);
  }

  private boolean uses(QuadratureKind kind, boolean byDefault) {
    return stated.kind().map(kind::equals).orElse(byDefault);
  }

  private BoxQuadrature along(int axis) {
    int d = box.dimension();
    double low = box.low()[axis];
    double high = box.high()[axis];
    boolean line = Double.isInfinite(low) && Double.isInfinite(high);
    if (line && uses(QuadratureKind.HERMITE, support.gaussian() && stated.edges().isEmpty())) {
      int points = stated.points(axis, HERMITE_POINTS[d - 1]);
      return new BoxQuadrature.Hermite(support.center()[axis], support.shortest()[axis], points);
    }
    if (Double.isFinite(high - low)
        && stated.edges().isEmpty()
        && !(Double.isFinite(support.farthest()[axis]) && stated.points().isEmpty())) {
      return new BoxQuadrature.Panels(new double[] {low, high}, stated.points(axis, plainPoints()));
    }
    double center = support.center()[axis];
    double[] radii = edges(support.shortest()[axis], support.farthest()[axis]);
    DoubleStream around =
        Arrays.stream(radii).flatMap(r -> DoubleStream.of(center - r, center + r));
    DoubleStream inside = around.filter(x -> x > low && x < high);
    DoubleStream ends = DoubleStream.of(low, high).filter(Double::isFinite);
    double[] edges = DoubleStream.concat(inside, ends).sorted().distinct().toArray();
    if (edges.length < 2) {
      throw new BadInput(
          "method.envelopes",
          "The envelopes die away outside the domain. Move their center into it.");
    }
    return new BoxQuadrature.Panels(edges, stated.points(axis, PANEL_POINTS[d - 1]));
  }

  /**
   * M polynomials reach the total degree (d! M)^(1/d), and as many Gauss points integrate their
   * products. The margin of 15% and 4 points is for the envelopes and the coefficients.
   */
  private int plainPoints() {
    int d = box.dimension();
    double degree = Math.pow((double) features * (d == 3 ? 6 : d), 1.0 / d);
    return (int) Math.ceil(1.15 * degree) + 4;
  }

  private BoxQuadrature about(double[] center) {
    int d = box.dimension();
    int points = stated.points(0, PANEL_POINTS[Math.min(1, d - 1)]);
    int angles = stated.angles().orElse(ANGLES[d - 1]);
    double shortest = Arrays.stream(support.shortest()).min().orElseThrow();
    DoubleStream ends = DoubleStream.concat(Arrays.stream(box.low()), Arrays.stream(box.high()));
    boolean walled = ends.anyMatch(Double::isFinite);
    if (d > 1 && !walled) {
      var radii =
          new BoxQuadrature.Panels(edges(shortest, Vectors.largest(support.farthest())), points);
      Quadrature.requireSize(radii.rule(1).size() * (d == 2 ? angles : angles * (angles / 2.0)));
      return new BoxQuadrature.Polar(center, radii, angles);
    }
    double[] low = box.low().clone();
    double[] high = box.high().clone();
    double longest = 0;
    for (int axis = 0; axis < d; axis++) {
      if (center[axis] < low[axis] || center[axis] > high[axis]) {
        throw new BadInput(
            "method.envelopes",
            "A polar rule needs its center in the domain. Move the first envelope there.");
      }
      low[axis] = Double.isFinite(low[axis]) ? low[axis] : center[axis] - support.farthest()[axis];
      high[axis] =
          Double.isFinite(high[axis]) ? high[axis] : center[axis] + support.farthest()[axis];
      longest = Math.max(longest, Math.max(center[axis] - low[axis], high[axis] - center[axis]));
    }
    double unit = longest;
    DoubleStream inner =
        Arrays.stream(edges(shortest, unit)).map(edge -> edge / unit).filter(share -> share < 1);
    var radii =
        new BoxQuadrature.Panels(DoubleStream.concat(inner, DoubleStream.of(1)).toArray(), points);
    int across = (angles + 1) / 2;
    Quadrature.requireSize(2.0 * d * radii.rule(1).size() * Math.pow(across, d - 1));
    return new BoxQuadrature.Star(center, low, high, radii, across);
  }

  /** Returns the stated edges, or ones that grow from 0 out to the farthest. */
  private double[] edges(double shortest, double farthest) {
    if (!stated.edges().isEmpty()) {
      return stated.edges().stream().mapToDouble(Double::doubleValue).toArray();
    }
    DoubleStream inner =
        DoubleStream.iterate(
            2 * shortest, edge -> edge * Math.sqrt(GROWTH) < farthest, edge -> edge * GROWTH);
    return DoubleStream.concat(DoubleStream.of(0, farthest), inner).sorted().toArray();
  }
}

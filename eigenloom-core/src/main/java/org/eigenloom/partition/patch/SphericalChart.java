package org.eigenloom.partition.patch;

import java.util.Arrays;
import org.eigenloom.analysis.symmetry.Isometry;
import org.eigenloom.core.formula.FormulaMatch;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.SmallMatrices;
import org.eigenloom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Polar or spherical coordinates, stretched by a matrix, for ring and shell cells. With a focus
 * they become prolate spheroidal ones, whose foci are the centre plus and minus the last axis.
 *
 * <p>The parameters are the radius (or the spheroidal mu), the polar angle over pi in space, and
 * the azimuth over 2 pi.
 *
 * @param center the origin
 * @param axes the d x d matrix, row by row, whose columns are the images of the unit vectors
 * @param drift how far the sphere of each radius is moved, over that radius; zero if prolate
 * @param prolate whether the coordinates are spheroidal; only in space
 */
public record SphericalChart(double[] center, double[] axes, double[] drift, boolean prolate)
    implements Chart {

  /** Returns the rotation by one radian of azimuth, or null if that is no isometry. */
  public @Nullable Isometry rotation() {
    int d = center.length;
    double[] turned = new double[d * d];
    double[] matrix = new double[d * d];
    SmallMatrices.multiply(axes, Isometry.rotation(center, 1).matrix(), turned, d);
    SmallMatrices.multiply(turned, Frames.inverse(axes, d), matrix, d);
    Isometry rotation = new Isometry(center, matrix);
    boolean round = Vectors.distance(rotation.vector(drift), drift) <= FormulaMatch.ROUNDING;
    for (int k = 0; k < d * d; k++) {
      double[] row = Arrays.copyOfRange(matrix, k / d * d, k / d * d + d);
      double[] other = Arrays.copyOfRange(matrix, k % d * d, k % d * d + d);
      round &=
          Math.abs(Vectors.dot(row, other) - (k / d == k % d ? 1 : 0)) <= FormulaMatch.ROUNDING;
    }
    return round ? rotation : null;
  }

  @Override
  public void map(double[] parameters, double[] position, double[] jacobian) {
    int d = center.length;
    double radius = parameters[0];
    double cos = Math.cos(2 * Math.PI * parameters[d - 1]);
    double sin = Math.sin(2 * Math.PI * parameters[d - 1]);
    double turn = 2 * Math.PI;
    double[] local;
    double[] slopes;
    if (d == 2) {
      local = new double[] {radius * cos, radius * sin};
      slopes = new double[] {cos, -turn * local[1], sin, turn * local[0]};
    } else {
      double across = Math.sin(Math.PI * parameters[1]);
      double along = Math.cos(Math.PI * parameters[1]);
      double width = prolate ? Math.sinh(radius) : radius;
      double height = prolate ? Math.cosh(radius) : radius;
      double widthSlope = (prolate ? height : 1) * across;
      double tilt = Math.PI * width * along;
      local = new double[] {width * across * cos, width * across * sin, height * along};
      slopes =
          new double[] {
            widthSlope * cos, tilt * cos, -turn * local[1],
            widthSlope * sin, tilt * sin, turn * local[0],
            (prolate ? width : 1) * along, -Math.PI * height * across, 0
          };
    }
    SmallMatrices.multiply(axes, slopes, jacobian, d);
    double[] offset = SmallMatrices.apply(axes, local);
    for (int i = 0; i < d; i++) {
      position[i] = center[i] + (offset[i] + radius * drift[i]);
      jacobian[i * d] += drift[i];
    }
  }

  @Override
  public boolean invert(double[] position, double[] parameters) {
    int d = center.length;
    double[] offset = Vectors.step(position, -1, center);
    double[] inverse = Frames.inverse(axes, d);
    double[] local = SmallMatrices.apply(inverse, offset);
    double[] moved = SmallMatrices.apply(inverse, drift);
    double ahead = Vectors.dot(local, moved);
    double slack = 1 - Vectors.dot(moved, moved);
    double radius = (Math.sqrt(ahead * ahead + slack * Vectors.dot(local, local)) - ahead) / slack;
    local = Vectors.step(local, -radius, moved);
    double azimuth = Math.atan2(local[1], local[0]) / (2 * Math.PI);
    double across = Math.hypot(local[0], local[1]);
    parameters[d - 1] = azimuth < 0 ? azimuth + 1 : azimuth;
    if (d == 2) {
      parameters[0] = across;
    } else if (prolate) {
      // sinh(mu)^2 and -sin(nu)^2 are the roots of a quadratic; the smaller comes from the product.
      double half = (across * across + (local[2] - 1) * (local[2] + 1)) / 2;
      double larger = Math.sqrt(Math.abs(half) + Math.hypot(half, across));
      double smaller = larger == 0 ? 0 : across / larger;
      double sinh = half > 0 ? larger : smaller;
      double cosh = Math.hypot(1, sinh);
      parameters[0] = Math.log1p(sinh + sinh * sinh / (1 + cosh));
      parameters[1] = Math.atan2(half > 0 ? smaller : larger, local[2] / cosh) / Math.PI;
    } else {
      parameters[0] = Math.hypot(across, local[2]);
      parameters[1] = Math.atan2(across, local[2]) / Math.PI;
    }
    return true;
  }
}

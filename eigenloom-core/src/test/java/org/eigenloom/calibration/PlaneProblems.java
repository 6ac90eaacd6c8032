package org.eigenloom.calibration;

import static org.eigenloom.calibration.ClosedForms.levels;
import static org.eigenloom.calibration.ClosedForms.root;
import static org.eigenloom.calibration.ClosedForms.shifted;
import static org.eigenloom.calibration.ClosedForms.sums;
import static org.eigenloom.calibration.ProblemText.PLANE;
import static org.eigenloom.calibration.ProblemText.file;
import static org.eigenloom.calibration.ProblemText.formula;
import static org.eigenloom.calibration.ProblemText.range;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Shapes, curvilinear coordinates and molecules with known eigenvalues. */
final class PlaneProblems {

  /** Quantum numbers run up to this, which covers every state asked for. */
  private static final int QUANTA = 12;

  private static final double INFINITY = SturmLiouville.INFINITY;

  private PlaneProblems() {}

  /** Returns the levels of all pairs of quantum numbers for which they are numbers. */
  private static double[] pairs(DoubleBinaryOperator level) {
    return Arrays.stream(levels(QUANTA * QUANTA, k -> level.applyAsDouble(k / QUANTA, k % QUANTA)))
        .filter(Double::isFinite)
        .toArray();
  }

  /** The polygons that tile the plane by reflection, with all edges fixed or all free. */
  static Known polygon(Draw draw) {
    int fixed = draw.whole(0, 1);
    double height = draw.scale(0.2, 5);
    double root = Math.sqrt(3);
    int kind = draw.whole(0, 3);
    double[][] vertices =
        switch (kind) {
          case 0 -> new double[][] {{0, 0}, {1, 0}, {1, height}, {0, height}};
          case 1 -> new double[][] {{0, 0}, {1, 0}, {0, 1}};
          case 2 -> new double[][] {{0, 0}, {1, 0}, {0.5, root / 2}};
          default -> new double[][] {{0, 0}, {0.5, 0}, {0.5, root / 2}};
        };
    double size = draw.scale(1e-3, 1e3);
    double unit = Math.pow(Math.PI / size, 2);
    // Half of a symmetric polygon keeps its odd states if the cut is fixed, and else the even ones.
    double[] spectrum =
        pairs(
            (m, n) ->
                Math.min(m, n) < fixed || (kind % 2 == 1 && m < n + fixed)
                    ? Double.NaN
                    : unit
                        * (kind < 2
                            ? m * m + Math.pow(kind == 0 ? n / height : n, 2)
                            : 16.0 / 9 * (m * m + m * n + n * n)));
    double[][] rows = draw.rotation(2);
    double[] shift = levels(2, axis -> draw.between(-10, 10));
    List<String> corners = new ArrayList<>();
    for (double[] vertex : vertices) {
      corners.add(
          Arrays.toString(
              levels(
                  2,
                  axis ->
                      size
                          * (shift[axis]
                              + rows[axis][0] * vertex[0]
                              + rows[axis][1] * vertex[1]))));
    }
    String walls = fixed == 1 ? "" : "[boundary]\ndefault = \"neumann\"\n";
    return Known.of(file("polygon = " + corners, 1, 0, 1) + walls, draw.whole(2, 10), spectrum);
  }

  /** The logarithm maps an annulus with the density 1 / r^2 on a cylinder. */
  static Known tinyHole(Draw draw) {
    double radius = draw.scale(1e-6, 0.1);
    String domain = "disk = { radius = 1 }\nholes = [{ disk = { radius = " + radius + " } }]";
    double[] along = levels(QUANTA, n -> Math.pow(Math.PI * (n + 1) / Math.log(radius), 2));
    return Known.of(
        file(domain, 1, 0, "1/r^2"),
        draw.whole(1, 5),
        sums(along, levels(QUANTA, m -> Math.pow((m + 1) / 2, 2))));
  }

  private static String diagonal(
      String domain, String first, String second, String potential, String density) {
    return file(domain, "", potential, density)
        .replace(
            "diffusion = \"\"", "diffusion = [[\"%s\", 0], [0, \"%s\"]]".formatted(first, second));
  }

  /** Equations in polar, cylindrical and spherical coordinates, on the rectangle of those. */
  static Known singularEdges(Draw draw) {
    double k = draw.scale(0.5, 3);
    int m = draw.whole(0, 2);
    int count = draw.whole(2, 6);
    String radius = range("x", 0, INFINITY);
    return switch (draw.whole(0, 2)) {
      case 0 ->
          Known.of(
              diagonal(radius + range("y", 0, k), "x", "1/x", "x^3", "x"),
              count,
              pairs((n, j) -> 2 * (2 * n + Math.PI * (j + 1) / k + 1)));
      case 1 ->
          Known.of(
              file(
                  radius + range("y", -INFINITY, INFINITY),
                  "x",
                  formula("x*(x^2 + (%s*y)^2) + %s/x", k, m * m),
                  "x"),
              count,
              pairs((n, j) -> 2 * (2 * n + m + 1) + k * (2 * j + 1)));
      default ->
          Known.of(
              diagonal(
                  radius + "y = [0, \"pi\"]",
                  "x^2*sin(y)",
                  "sin(y)",
                  formula("-%s*x*sin(y) + %s/sin(y)", 2 * k, m * m),
                  "x^2*sin(y)"),
              Math.min(count, 3),
              pairs((n, j) -> -Math.pow(k / (n + j + m + 1), 2)));
    };
  }

  /**
   * The ground state is exp(-sum Z r), for a potential with Coulomb centres and terms in their
   * angles.
   */
  static Known severalCentres(Draw draw) {
    int count = draw.whole(2, 3);
    double turn = draw.between(0, 2 * Math.PI);
    StringBuilder x = new StringBuilder("0");
    StringBuilder y = new StringBuilder("0");
    StringBuilder attraction = new StringBuilder();
    double total = 0;
    for (int i = 0; i < count; i++) {
      double charge = draw.between(0.5, 1.5);
      double distance = draw.between(0.5, 1.5);
      double angle = turn + 2 * Math.PI * i / count;
      double[] center = {distance * Math.cos(angle), distance * Math.sin(angle)};
      String coulomb = charge + "/sqrt" + ClosedForms.squaredDistance(center);
      x.append(" + ").append(shifted(0, center[0])).append('*').append(coulomb);
      y.append(" + ").append(shifted(1, center[1])).append('*').append(coulomb);
      attraction.append(" - ").append(coulomb);
      total += charge;
    }
    String potential = formula("%s^2 + %s^2 - %s", x, y, total * total) + attraction;
    return new Known(file(PLANE, 1, potential, 1), 1, new double[] {-total * total});
  }
}

package org.eigenloom.calibration;

import static org.eigenloom.calibration.ClosedForms.levels;
import static org.eigenloom.calibration.ClosedForms.sums;
import static org.eigenloom.calibration.ProblemText.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rectangles whose levels are known, under symmetries and requests that hide that. */
final class SymmetricShapes {
  /** Quantum numbers run up to this, which covers every state asked for. */
  private static final int QUANTA = 60;

  private SymmetricShapes() {}

  private static double[] rectangle(double width, double height) {
    double[] all =
        sums(
            levels(QUANTA, n -> Math.pow(Math.PI * (n + 1) / width, 2)),
            levels(QUANTA, n -> Math.pow(Math.PI * (n + 1) / height, 2)));
    Arrays.sort(all);
    return all;
  }

  /** Returns the corners of a rectangle about the origin, under a linear map. */
  private static String polygon(double width, double height, double[][] map) {
    List<String> corners = new ArrayList<>();
    for (int[] signs : new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
      corners.add(image(map, signs[0] * width / 2, signs[1] * height / 2));
    }
    return "polygon = " + corners;
  }

  private static String image(double[][] map, double x, double y) {
    return Arrays.toString(levels(2, axis -> map[axis][0] * x + map[axis][1] * y));
  }

  /** Dozens of modes, from the lowest or from far up, with the mirrors in sight or hidden. */
  static Known manyModes(Draw draw) {
    double height = draw.whole(0, 2) == 0 ? 1 : draw.scale(0.4, 2.5);
    String hidden = draw.among("0", "1e-30*(x + 2*y)");
    int below = draw.whole(0, 1) * draw.whole(1, 250);
    double[] exact = Arrays.copyOfRange(rectangle(1, height), below, below + draw.whole(20, 70));
    return new Known(file(polygon(1, height, draw.rotation(2)), 1, hidden, 1), below + 1, exact);
  }

  /** A sheared rectangle, with the diffusion sheared alike, keeps its half turn only. */
  static Known parallelogram(Draw draw) {
    double height = draw.scale(0.4, 2.5);
    double shear = draw.between(-1, 1);
    String diffusion = "diffusion = [[%s, %s], [%s, 1]]".formatted(1 + shear * shear, shear, shear);
    String source = file(polygon(1, height, new double[][] {{1, shear}, {0, 1}}), "", 0, 1);
    return Known.of(
        source.replace("diffusion = \"\"", diffusion), draw.whole(2, 10), rectangle(1, height));
  }

  /** Four regions of the square's own material leave it the quarter turns, and no mirror. */
  static Known pinwheel(Draw draw) {
    double[][] map = draw.rotation(2);
    StringBuilder source = new StringBuilder(file(polygon(1, 1, map), 1, 0, 1));
    double x = draw.between(0.25, 0.35);
    double y = draw.between(0.05, 0.15);
    for (double[] at : new double[][] {{x, y}, {-y, x}, {-x, -y}, {y, -x}}) {
      source.append(
          "[[region]]\ndisk = { center = %s, radius = 0.1 }\ndensity = 1\n"
              .formatted(image(map, at[0], at[1])));
    }
    return Known.of(source.toString(), draw.whole(2, 10), rectangle(1, 1));
  }
}

package org.eigenloom.calibration;

import static org.eigenloom.calibration.ClosedForms.both;
import static org.eigenloom.calibration.ClosedForms.ladder;
import static org.eigenloom.calibration.ClosedForms.levels;
import static org.eigenloom.calibration.ClosedForms.root;
import static org.eigenloom.calibration.ClosedForms.sums;
import static org.eigenloom.calibration.ProblemText.PLANE;
import static org.eigenloom.calibration.ProblemText.file;
import static org.eigenloom.calibration.ProblemText.formula;
import static org.eigenloom.calibration.ProblemText.range;

import java.util.Arrays;

/** Problems in the plane whose states reach out along a channel or a valley. */
final class Channels {

  private static final String LINE = "x = [-inf, inf]\n";

  private Channels() {}

  /** Returns the sums of two sets of levels that lie clearly below the continuum. */
  private static double[] bound(double[] along, double[] across) {
    return Arrays.stream(sums(along, across)).filter(level -> level < across[0] - 0.01).toArray();
  }

  /** A well in a strip between two walls, or in a parabolic gutter. */
  static Known straight(Draw draw) {
    double s = draw.whole(0, 2) + draw.between(0.3, 1);
    double width = draw.scale(0.5, 2);
    String well = formula("-%s*sech(x - %s)^2", s * (s + 1), draw.between(-20, 20));
    int count = draw.whole(1, 4);
    if (draw.whole(0, 1) == 0) {
      double[] across = levels(4, n -> Math.pow(Math.PI * (n + 1) / width, 2));
      return Known.of(
          file(LINE + range("y", 0, width), 1, well, 1), count, bound(ladder(s, 1), across));
    }
    double[] across = levels(8, n -> 2 * width * (2 * n + 1));
    return Known.of(
        file(PLANE, 1, well + formula(" + (%s*y)^2", 2 * width), 1),
        count,
        bound(ladder(s, 1), across));
  }

  /** A well in a parabolic gutter at any angle to the axes. */
  static Known oblique(Draw draw) {
    double s = draw.whole(1, 2) + draw.between(0.5, 1);
    double frequency = draw.scale(1, 4);
    double[][] rows = draw.rotation(2);
    String potential =
        formula(
            "-%s*sech(%s*x + %s*y)^2 + %s*(%s*x + %s*y)^2",
            s * (s + 1), rows[0][0], rows[0][1], frequency * frequency, rows[1][0], rows[1][1]);
    return Known.of(
        file(PLANE, 1, potential, 1),
        draw.whole(1, 2),
        bound(ladder(s, 1), levels(8, n -> frequency * (2 * n + 1))));
  }

  /** A guide of unit width with two dielectric plugs, far apart, of which each traps its modes. */
  static Known twoDielectrics(Draw draw) {
    double first = draw.scale(0.4, 2);
    double second = draw.scale(0.4, 2);
    String density =
        formula("1 + %s*sech(x)^2 + %s*sech(x - %s)^2", first, second, draw.scale(40, 400));
    return Known.of(
        file(LINE + "y = [0, 1]", 1, 0, density),
        draw.whole(1, 2),
        both(trapped(first), trapped(second)));
  }

  /** The n-th mode has lambda contrast = s (s + 1) and pi^2 - lambda = (s - n)^2. */
  private static double[] trapped(double contrast) {
    double cutoff = Math.PI * Math.PI;
    return levels(
        2,
        n ->
            root(
                level -> Math.sqrt(0.25 + level * contrast) - 0.5 - n - Math.sqrt(cutoff - level),
                cutoff));
  }

  /**
   * The ground state is exp(-S) for S = a (y - c x^2)^2 + b x^2, with V = |grad S|^2 - div grad S.
   */
  static Known curvedValley(Draw draw) {
    double a = draw.scale(0.5, 2);
    double b = draw.scale(0.3, 1);
    double c = draw.between(-0.4, 0.4);
    double offset = draw.between(1, 5);
    String across = formula("y - %s*x^2", c);
    String potential =
        formula(
            "%s + (%s*x - %s*x*%s)^2 + (%s*%s)^2 + %s*%s - %s*x^2",
            offset - 2 * a - 2 * b,
            2 * b,
            4 * a * c,
            across,
            2 * a,
            across,
            4 * a * c,
            across,
            8 * a * c * c);
    return new Known(file(PLANE, 1, potential, 1), 1, new double[] {offset});
  }
}

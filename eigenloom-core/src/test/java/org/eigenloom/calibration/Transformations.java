package org.eigenloom.calibration;

import static org.eigenloom.calibration.ClosedForms.both;
import static org.eigenloom.calibration.ClosedForms.levels;
import static org.eigenloom.calibration.ProblemText.file;
import static org.eigenloom.calibration.ProblemText.formula;
import static org.eigenloom.calibration.ProblemText.range;

/** Makes problems on a line from others, by changes that leave the eigenvalues alone. */
final class Transformations {

  private static final double INFINITY = SturmLiouville.INFINITY;

  private Transformations() {}

  /** Changes the coordinate, which may move an end from or to infinity. */
  static SturmLiouville coordinates(SturmLiouville base, Draw draw) {
    double k = draw.scale(0.3, 3);
    int kind = draw.whole(0, 3);
    if (base.low() < 0) {
      return switch (kind) {
        case 0 ->
            base.mapped(
                formula("sinh(%s*x)", k), formula("%s*cosh(%s*x)", k, k), -INFINITY, INFINITY);
        case 1 ->
            base.mapped(formula("x + %s*x^3", k), formula("1 + 3*%s*x^2", k), -INFINITY, INFINITY);
        case 2 ->
            base.mapped(
                formula("%s*asinh(x)", 3 + k),
                formula("%s/sqrt(1 + x^2)", 3 + k),
                -INFINITY,
                INFINITY);
        default -> base.mapped(formula("%s*ln(x)", 3 + k), formula("%s/x", 3 + k), 0, INFINITY);
      };
    }
    if (base.high() == INFINITY) {
      return switch (kind) {
        case 0 -> base.mapped(formula("x^%s", k), formula("%s*x^%s", k, k - 1), 0, INFINITY);
        case 1 ->
            base.mapped(
                formula("exp(%s*x)", k), formula("%s*exp(%s*x)", k, k), -INFINITY, INFINITY);
        case 2 -> base.mapped(formula("%s*x/(1 - x)", k), formula("%s/(1 - x)^2", k), 0, 1);
        default -> base.mapped(formula("%s/x", k), formula("%s/x^2", k), 0, INFINITY);
      };
    }
    return switch (kind) {
      case 0 -> base.mapped(formula("x^%s", k), formula("%s*x^%s", k, k - 1), 0, 1);
      case 1 -> base.mapped("sin(x)^2", "sin(2*x)", 0, Math.PI / 2);
      case 2 -> base.mapped("(x + x^2)/2", "1/2 + x", 0, 1);
      default -> base.mapped(formula("ln(x)/%s", k), formula("1/(%s*x)", k), 1, Math.exp(k));
    };
  }

  /** Divides the eigenfunctions by a positive function, as the inverse of Liouville's transform. */
  static SturmLiouville weight(SturmLiouville base, Draw draw) {
    double k = draw.between(-1, 1);
    return switch (draw.whole(0, base.low() < 0 ? 2 : 3)) {
      case 0 -> base.weighted(formula("exp(2*%s*x)", k / 4), formula("%s^2", k / 4));
      case 1 ->
          base.weighted(
              formula("(1 + x^2)^%s", 3 * k),
              formula("%s*(1 + %s*x^2)/(1 + x^2)^2", 3 * k, 3 * k - 1));
      case 2 ->
          base.weighted(
              formula("(2 + tanh(x - %s))^2", k),
              formula("-2*tanh(x - %s)*sech(x - %s)^2/(2 + tanh(x - %s))", k, k, k));
      default -> {
        // On an interval the wall at 0 may be regular, and a power below 1 / 2 keeps it so.
        double power = base.high() == 1 ? k / 3 : 1 + k / 2;
        yield base.weighted(formula("x^%s", 2 * power), formula("%s/x^2", power * (power - 1)));
      }
    };
  }

  /** Returns a string whose fixed end lies just beside a singular point of its equation. */
  static SturmLiouville wallNearPole(Draw draw) {
    double gap = draw.scale(1e-9, 0.1);
    double k = draw.between(0.2, 0.9);
    return switch (draw.whole(0, 3)) {
      case 0 -> SturmLiouville.box(-Math.log(gap)).mapped("ln(x)", "1/x", gap, 1);
      case 1 -> SturmLiouville.box(1 - gap).weighted("x^2", "0").mapped("x", "1", gap, 1);
      case 2 ->
          SturmLiouville.box(1 - Math.pow(gap, k))
              .mapped(formula("x^%s", k), formula("%s*x^%s", k, k - 1), gap, 1);
      default ->
          SturmLiouville.box(1 - gap).weighted("x^2", "0").mapped("1/x", "1/x^2", 1, 1 / gap);
    };
  }

  /** Returns a Fokker-Planck equation whose weight has two Gaussian peaks, too far apart to mix. */
  static SturmLiouville farPeak(Draw draw) {
    double narrow = draw.scale(1, 4);
    double far = (2 * draw.whole(0, 1) - 1) * draw.between(20, 30);
    String weight =
        formula("exp(-x^2) + %s*exp(-%s*(x - %s)^2)", draw.scale(1e-3, 1e3), narrow, far);
    double offset = draw.between(0.1, 2);
    double[] spectrum =
        both(
            levels(SturmLiouville.LEVELS, n -> offset + 2 * n),
            levels(SturmLiouville.LEVELS, n -> offset + 2 * narrow * n));
    return new SturmLiouville(
        -INFINITY, INFINITY, weight, formula("%s*%s", offset, weight), weight, spectrum);
  }

  /** Asks for a few states from high in the spectrum, by their numbers. */
  static Known numbered(Draw draw) {
    int first = (int) draw.scale(2, 1000);
    int count = draw.whole(1, 4);
    double l = draw.between(0, 3);
    return switch (draw.whole(0, 2)) {
      case 0 ->
          new Known(
              file(range("x", -INFINITY, INFINITY), 1, "x^2", 1),
              first,
              levels(count, n -> 2 * (first + n) - 1));
      case 1 ->
          new Known(
              file(range("x", 0, INFINITY), 1, formula("x^2 + %s/x^2", l * (l + 1)), 1),
              first,
              levels(count, n -> 4 * (first + n) + 2 * l - 1));
      default ->
          new Known(
              file(range("x", 1, Math.exp(1 + l)), "x^2", 0, 1),
              first,
              levels(count, n -> 0.25 + Math.pow(Math.PI * (first + n) / (1 + l), 2)));
    };
  }
}

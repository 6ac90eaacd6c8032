package org.eigenloom.calibration;

import static org.eigenloom.calibration.ClosedForms.ladder;
import static org.eigenloom.calibration.ClosedForms.levels;
import static org.eigenloom.calibration.ProblemText.file;
import static org.eigenloom.calibration.ProblemText.formula;
import static org.eigenloom.calibration.ProblemText.range;
import static org.eigenloom.calibration.ProblemText.substitute;

/** The problem -(p u')' + q u = lambda w u with fixed or singular ends, and its lowest levels. */
record SturmLiouville(double low, double high, String p, String q, String w, double[] spectrum) {

  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** So many levels of an endless spectrum are listed. */
  static final int LEVELS = 10;

  private static SturmLiouville of(double low, double high, String potential, double[] spectrum) {
    return new SturmLiouville(low, high, "1", potential, "1", spectrum);
  }

  /** Returns a solvable Schroedinger equation, in one of the spellings that books use. */
  static SturmLiouville textbook(Draw draw) {
    double s = draw.scale(1, 8);
    double l = draw.whole(0, 1) == 0 ? draw.whole(1, 3) : draw.between(0.5, 3);
    String sech =
        draw.among(
            "sech(x)^2",
            "1/cosh(x)^2",
            "1 - tanh(x)^2",
            "4*exp(2*x)/(1 + exp(2*x))^2",
            "4/(exp(x) + exp(-x))^2",
            "2/(1 + cosh(2*x))");
    return switch (draw.whole(0, 8)) {
      case 0 ->
          of(
              -INFINITY,
              INFINITY,
              draw.among("x^2", "(x + 1)*(x - 1) + 1", "ln(exp(x^2))", "hypot(x, 1)^2 - 1"),
              levels(LEVELS, n -> 2 * n + 1));
      case 1 -> of(-INFINITY, INFINITY, formula("-%s*%s", s * (s + 1), sech), ladder(s, 1));
      case 2 -> {
        // Scarf's second potential has the levels of the first of its two strengths.
        double b = draw.between(-3, 3);
        String odd = draw.among("sinh(x)/cosh(x)^2", "tanh(x)*sech(x)");
        yield of(
            -INFINITY,
            INFINITY,
            formula("%s*%s + %s*%s", b * b - s * (s + 1), sech, b * (2 * s + 1), odd),
            ladder(s, 1));
      }
      case 3 ->
          of(
              -INFINITY,
              INFINITY,
              formula(
                  "%s*%s",
                  s * s,
                  draw.among(
                      "exp(-2*x) - 2*exp(-x)",
                      "(1 - exp(-x))^2 - 1",
                      "expm1(-x)^2 - 1",
                      "(1 - 2*exp(x))/exp(2*x)")),
              ladder(s - 0.5, 1));
      case 4 -> {
        String hulthen =
            draw.among(
                "exp(-x)/(1 - exp(-x))", "1/(exp(x) - 1)", "1/expm1(x)", "(coth(x/2) - 1)/2");
        double z = s + 0.2;
        yield of(
            0,
            INFINITY,
            formula("-%s*%s", z * z, hulthen),
            levels((int) (z - 0.1), n -> -Math.pow((z * z / (n + 1) - n - 1) / 2, 2)));
      }
      case 5 ->
          of(
              0,
              INFINITY,
              formula("x^2 + %s/x^2", l * (l + 1)),
              levels(LEVELS, n -> 4 * n + 2 * l + 3));
      case 6 ->
          of(
              0,
              INFINITY,
              formula(draw.among("%s/x^2 - 2/x", "(%s - 2*x)/x^2"), l * (l + 1)),
              levels(LEVELS, n -> -Math.pow(n + l + 1, -2)));
      case 7 ->
          of(
              0,
              1,
              formula(
                  "%s*pi^2*%s",
                  l * (l + 1),
                  draw.among("1/sin(pi*x)^2", "1 + cot(pi*x)^2", "2/(1 - cos(2*pi*x))")),
              levels(LEVELS, n -> Math.pow(Math.PI * (n + l + 1), 2)));
      default -> box(1);
    };
  }

  static SturmLiouville box(double length) {
    return of(0, length, "0", levels(LEVELS, n -> Math.pow(Math.PI * (n + 1) / length, 2)));
  }

  /** Returns the problem in a coordinate t, with x = map(t); both formulas call it x again. */
  SturmLiouville mapped(String map, String slope, double from, double to) {
    return new SturmLiouville(
        from,
        to,
        formula("%s/%s", substitute(p, map), slope),
        formula("%s*%s", substitute(q, map), slope),
        formula("%s*%s", substitute(w, map), slope),
        spectrum);
  }

  /** Returns a Schroedinger equation for u / phi, given phi^2 and phi'' / phi. */
  SturmLiouville weighted(String square, String curvature) {
    return new SturmLiouville(
        low, high, square, formula("%s*(%s - %s)", square, q, curvature), square, spectrum);
  }

  String source() {
    return file(range("x", low, high), p, q, w);
  }

  Known known(Draw draw) {
    return Known.of(source(), draw.whole(2, LEVELS), spectrum);
  }
}

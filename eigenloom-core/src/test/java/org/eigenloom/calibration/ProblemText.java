package org.eigenloom.calibration;

import java.util.Arrays;

/** Writes problem files. */
final class ProblemText {

  static final String PLANE = "x = [-inf, inf]\ny = [-inf, inf]";

  private ProblemText() {}

  /** Fills each %s of a formula with a number or a formula in brackets. */
  static String formula(String template, Object... parts) {
    return template.formatted(Arrays.stream(parts).map(part -> "(" + part + ")").toArray());
  }

  /** Returns a formula in x with another formula in the place of x. */
  static String substitute(String formula, String x) {
    return formula.replaceAll("\\bx\\b", "(" + x + ")");
  }

  static String range(String axis, double low, double high) {
    return (axis + " = [" + low + ", " + high + "]\n").replace("Infinity", "inf");
  }

  /** Returns a file with a domain and scalar coefficients, which further lines may follow. */
  static String file(String domain, Object diffusion, Object potential, Object density) {
    return "[domain]\n%s\n[equation]\ndiffusion = \"%s\"\npotential = \"%s\"\ndensity = \"%s\"\n"
        .formatted(domain.strip(), diffusion, potential, density);
  }
}

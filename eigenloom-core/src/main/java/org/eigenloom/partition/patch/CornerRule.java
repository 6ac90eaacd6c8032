package org.eigenloom.partition.patch;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.quadrature.Gauss;
import org.eigenloom.core.quadrature.Rule;

/**
 * The rule on [0, 1] for the distance from a singular corner, whose integrands are sums of powers
 * from the exponent less one upwards.
 *
 * <p>Near the corner the distance is a high power of the variable of Gauss's rule. With a tiny
 * exponent, as in a checkerboard of high contrast, much of the energy lies closer than rounding can
 * tell. Panels in the logarithm then reach down to where only the lowest powers are left, and those
 * are polynomials in distance^exponent.
 */
public final class CornerRule {

  /** Below this exponent no node fits the range of a double, and the rule is only approximate. */
  public static final double SMALLEST_EXPONENT = 0.003;

  /** The share of a corner's triangle, next to the corner, in which the rule is graded. */
  private static final double TIP = 0.2;

  /** With t^(this / exponent) as the distance, the error falls as the points' 12th power. */
  private static final double GRADING = 3;

  /** A steeper grading would leave too few points for the smooth part. */
  private static final double STEEPEST = 20;

  /** The ends of the panels in -log(distance / tip). The last is at the size of rounding. */
  private static final double[] DEPTHS = {0, 2, 8, 32};

  /** No node lies deeper by more than this factor, so that squares of distances do not vanish. */
  private static final double DEEPEST = 1e-101;

  private CornerRule() {}

  /** Returns the rule that matches a plain one with so many points. */
  public static Rule of(int points, double exponent) {
    double grading = Math.max(2, Math.ceil(GRADING / exponent));
    List<Rule> parts = new ArrayList<>();
    if (grading <= STEEPEST) {
      parts.add(graded(points + (int) grading, grading, TIP));
    } else {
      parts.add(innermost(points / 4, 1 / Math.max(exponent, SMALLEST_EXPONENT)));
      for (int panel = 1; panel < DEPTHS.length; panel++) {
        parts.add(logarithmic(Gauss.legendre(points).on(DEPTHS[panel - 1], DEPTHS[panel])));
      }
    }
    parts.add(Gauss.legendre(points - 2).on(TIP, 1));
    return Rule.join(parts);
  }

  private static Rule innermost(int most, double grading) {
    int points = most;
    while (points > 1 && Math.pow(ReferenceRules.unit(points).points()[0][0], grading) < DEEPEST) {
      points--;
    }
    return graded(points, grading, TIP * Math.exp(-DEPTHS[DEPTHS.length - 1]));
  }

  private static Rule graded(int points, double grading, double length) {
    Rule plain = ReferenceRules.unit(points);
    Rule rule = new Rule(new double[1][points], new double[points]);
    for (int i = 0; i < points; i++) {
      double t = plain.points()[0][i];
      rule.points()[0][i] = length * Math.pow(t, grading);
      rule.weights()[i] = plain.weights()[i] * grading * rule.points()[0][i] / t;
    }
    return rule;
  }

  private static Rule logarithmic(Rule depths) {
    Rule rule = new Rule(new double[1][depths.size()], new double[depths.size()]);
    for (int i = 0; i < rule.size(); i++) {
      rule.points()[0][i] = TIP * Math.exp(-depths.points()[0][i]);
      rule.weights()[i] = depths.weights()[i] * rule.points()[0][i];
    }
    return rule;
  }
}

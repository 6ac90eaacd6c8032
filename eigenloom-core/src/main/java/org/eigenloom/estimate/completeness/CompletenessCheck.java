package org.eigenloom.estimate.completeness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eigenloom.analysis.Survey;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;

/**
 * Checks that the patches of a solve miss no state below a level. An error estimate compares two
 * subspaces, and is blind to what both lack. This check reads the formulas alone. The survey only
 * proposes a smaller window to it, so that a well next to the truncation boundary is found too.
 */
public final class CompletenessCheck {
  /** That window ends where the known states have decayed by exp(-this). */
  private static final double CORE_DEPTH = 4;

  /** After a witness, the search goes on from so many times its distance. */
  private static final double FURTHER = 4;

  /** So many witnesses in a row, each further out, mean that there is no end to them. */
  private static final int ENDLESS = 6;

  /** A witness within so many times the window's size is in touch with the known states. */
  private static final double ADJACENT = 1.25;

  /** So many further wells between the two windows are held against the truncation boundary. */
  private static final int MOST_WELLS = 4;

  static final String LAMBDA = "A coefficient is a lambda, which can only be sampled.";
  static final String LOOSE = "The bounds on the coefficients are too loose ";

  private static final String ENDLESS_PATH =
      "The potential lies below the last level along a path to infinity.";

  private final Survey survey;
  private final Model model;
  private final Layout layout;
  private final double level;

  private CompletenessCheck(Model model, Survey survey, Layout layout, double level) {
    this.survey = survey;
    this.model = model;
    this.layout = layout;
    this.level = level;
  }

  /** Returns whether a patch's basis would show any state below a level that lives on it. */
  public static boolean resolves(Survey survey, Patch patch, double level) {
    return !(new InteriorCheck(survey.semiclassical(), survey.singularities().centers(), level)
            .within(patch)
        instanceof SearchFinding.Witness);
  }

  /**
   * Checks a layout, with its patches as they were solved on.
   *
   * @param survey that of the problem, or of one with the same wells
   */
  public static CompletenessVerdict of(Model model, Survey survey, Layout layout, double level) {
    if (hasLambda(model)) {
      return notShown(LAMBDA);
    }
    CompletenessCheck check = new CompletenessCheck(model, survey, layout, level);
    CompletenessVerdict outside = check.exterior();
    if (!(outside instanceof CompletenessVerdict.Accepted)) {
      return outside;
    }
    CompletenessVerdict inside = check.interior();
    return inside instanceof CompletenessVerdict.Accepted accepted
            && accepted.completeness().isShown()
        ? outside
        : inside;
  }

  static boolean hasLambda(Model model) {
    for (Expression formula : model.formulas()) {
      for (Expression.Opaque call : ExpressionTrees.opaqueCalls(formula)) {
        if (call.function().knots(0).length == 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static CompletenessVerdict notShown(String reason) {
    return new CompletenessVerdict.Accepted(new Completeness(reason));
  }

  private CompletenessVerdict interior() {
    if (layout.tuned()) {
      return notShown("A basis about several centres has no bound on what it resolves.");
    }
    InteriorCheck check =
        new InteriorCheck(
            survey.walls().withLangerTerms(model), survey.singularities().centers(), level);
    CompletenessVerdict verdict = new CompletenessVerdict.Accepted(Completeness.SHOWN);
    for (Patch patch : layout.patches()) {
      SearchFinding finding = check.within(patch);
      if (finding instanceof SearchFinding.Witness witness
          && !survey.isInValley(witness.point(), level)) {
        return new CompletenessVerdict.Unresolved(patch, witness.point());
      }
      verdict = finding instanceof SearchFinding.Clear ? verdict : notShown(LOOSE + "on a patch.");
    }
    return verdict;
  }

  private CompletenessVerdict exterior() {
    boolean truncated = layout.tuned();
    for (Patch patch : layout.patches()) {
      truncated |= patch.has(Side.Truncation.class);
    }
    if (!truncated) {
      return new CompletenessVerdict.Accepted(Completeness.SHOWN);
    }
    ExteriorCheck check = new ExteriorCheck(model, level);
    Extent.Box window = layout.exterior().window();
    Survey known = survey;
    for (int well = 0; ; well++) {
      SearchFinding collar = check.outside(core(known, window), layout.ellipsoid());
      if (collar instanceof SearchFinding.Clear) {
        return new CompletenessVerdict.Accepted(Completeness.SHOWN);
      }
      SearchFinding beyond =
          well == 0 ? check.outside(window, layout.ellipsoid()) : SearchFinding.CLEAR;
      if (beyond instanceof SearchFinding.Witness witness) {
        return survey.isInValley(witness.point(), level)
            ? notShown(ENDLESS_PATH)
            : cutOff(check, window, witness.point());
      }
      if (beyond instanceof SearchFinding.Undecided) {
        return notShown(LOOSE + "beyond the truncation boundary.");
      }
      if (well == MOST_WELLS
          || !(collar instanceof SearchFinding.Witness witness)
          || known.knows(witness.point(), level)) {
        return new CompletenessVerdict.Accepted(Completeness.SHOWN);
      }
      known = known.including(List.of(witness.point()), level);
      if (!known.decayPoints(level, CORE_DEPTH, 1).stream().allMatch(this::isKept)) {
        return new CompletenessVerdict.Outside(List.of(witness.point()));
      }
    }
  }

  private boolean isKept(double[] point) {
    Predicate<double[]> ellipsoid = layout.ellipsoid();
    return !model.extent().contains(point)
        || (layout.exterior().window().contains(point)
            && (ellipsoid == null || ellipsoid.test(point)));
  }

  /** Returns the window with its truncation boundaries drawn in towards the known states. */
  private Extent.Box core(Survey known, Extent.Box window) {
    double[][] points =
        Vectors.byAxis(known.decayPoints(level, CORE_DEPTH, 1).toArray(new double[0][]));
    double[] low = window.low().clone();
    double[] high = window.high().clone();
    for (int axis = 0; axis < low.length; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (double place : points[axis]) {
        least = Math.min(least, place);
        most = Math.max(most, place);
      }
      if (low[axis] > model.extent().low()[axis] && least < high[axis]) {
        low[axis] = Math.max(low[axis], least);
      }
      if (high[axis] < model.extent().high()[axis] && most > low[axis]) {
        high[axis] = Math.min(high[axis], most);
      }
    }
    return new Extent.Box(low, high);
  }

  /**
   * Follows witnesses outwards. If they never end and begin at the window, they lie in a channel or
   * a lattice that the known states reach into, and more patches would not end them either.
   */
  private CompletenessVerdict cutOff(ExteriorCheck check, Extent.Box window, double[] first) {
    List<double[]> points = new ArrayList<>(List.of(first));
    double[] middle =
        Vectors.step(window.low(), 0.5, Vectors.step(window.high(), -1, window.low()));
    while (points.size() < ENDLESS) {
      double reach = FURTHER * Vectors.distance(points.get(points.size() - 1), middle);
      double[] half = Vectors.step(window.high(), -1, middle);
      for (int axis = 0; axis < half.length; axis++) {
        half[axis] = Math.max(half[axis], reach);
      }
      if (!(check.outside(about(middle, half)) instanceof SearchFinding.Witness next)) {
        return new CompletenessVerdict.Outside(points);
      }
      points.add(next.point());
    }
    Extent.Box near =
        about(middle, Vectors.scaled(ADJACENT, Vectors.step(window.high(), -1, middle)));
    return check.between(window, near) instanceof SearchFinding.Clear
        ? new CompletenessVerdict.Outside(List.of(first))
        : notShown(ENDLESS_PATH);
  }

  private static Extent.Box about(double[] middle, double[] half) {
    return new Extent.Box(Vectors.step(middle, -1, half), Vectors.step(middle, 1, half));
  }
}

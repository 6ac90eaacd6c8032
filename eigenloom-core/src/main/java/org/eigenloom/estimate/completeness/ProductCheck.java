package org.eigenloom.estimate.completeness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.axes.ExpandedProblem;
import org.eigenloom.analysis.axes.WellBottom;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.FormulaEnclosure;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.formula.ProductExpansion;
import org.eigenloom.core.formula.ProductSum;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.TrainedAxis;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a set of products misses no state below a level. Beyond the windows it is the check
 * that patches get. Within them, a state could be missed in a well that the set does not reach. So
 * each place where V / rho is below the level must be covered: the set must hold the product of
 * those functions that oscillate there, along each axis, with a share of the kinetic energy that
 * the level leaves.
 */
public final class ProductCheck {
  /** The splits that the search within the windows may take, over the terms of the potential. */
  private static final int SPLITS = 4000;

  private static final int TERM_SPLITS = 60_000;

  /**
   * The search beyond the windows starts from 4 d^2 cells, and is not made if those times the terms
   * are more.
   */
  private static final int TERM_CELLS = 30_000;

  /**
   * A place that is added gets so many times the kinetic energy, so that its neighbours are covered
   * too.
   */
  private static final double GENEROUS = 1.5;

  /** Covering one place may add so many products at most. */
  private static final double MOST_PRODUCTS = 300_000;

  /** A well that needs more gets only the lowest function of each axis on which that reaches it. */
  private static final double WELL_PRODUCTS = 5000;

  /** The diffusion and the density are compared with their cuts at so many points. */
  private static final int SOFTNESS_SAMPLES = 256;

  private static final String MANY_AXES = "The bounds cannot search so many dimensions.";

  private final ExpandedProblem problem;
  private final Model model;
  private final List<TrainedAxis> axes;
  private final double level;
  private final double spread;
  private final Extent.Box window;
  private final boolean singular;
  private final double softness;
  private final List<double[]> uncovered = new ArrayList<>();

  /**
   * Prepares the check.
   *
   * @param singular whether the window ends at a singular wall
   * @param spread how far the level lies above the lowest, and at least a typical gap
   */
  public ProductCheck(
      ExpandedProblem problem,
      Extent.Box window,
      boolean singular,
      List<TrainedAxis> axes,
      double level,
      double spread) {
    this.problem = problem;
    this.axes = axes;
    this.level = level;
    this.spread = spread;
    model = problem.model();
    this.window = window;
    this.singular = singular;
    softness =
        axes.size() <= ProductExpansion.MOST_GRID_AXES && problem.hasKineticCoupling()
            ? softness()
            : 1;
  }

  /**
   * Returns how many times the squared wave number along an axis may exceed that on the cut through
   * the middle, at equal kinetic energy. It is rho times the entry of the inverse diffusion.
   */
  private double softness() {
    int d = axes.size();
    double[][] points = window.randomPoints(SOFTNESS_SAMPLES);
    double[] middle = window.middle();
    EffectivePotential potential = EffectivePotential.of(model);
    EffectivePotential.Samples local = potential.at(points);
    double most = 1;
    for (int axis = 0; axis < d; axis++) {
      double[] direction = new double[d];
      direction[axis] = 1;
      Expression cut =
          ExpressionTrees.along(
              Formulas.over(model.scalar().diffusion(axis, axis, d), model.scalar().density()),
              axis,
              middle);
      double[] onCut = cut.evaluate(new double[][] {points[axis]});
      for (int i = 0; i < onCut.length; i++) {
        most = Math.max(most, onCut[i] * local.density()[i] / local.along(direction, i));
      }
    }
    return most;
  }

  /** Searches the domain beyond the windows. */
  public CompletenessVerdict outside() {
    int d = axes.size();
    if (Arrays.equals(window.low(), model.extent().low())
        && Arrays.equals(window.high(), model.extent().high())) {
      return accepted("");
    }
    if (CompletenessCheck.hasLambda(model)) {
      return accepted(CompletenessCheck.LAMBDA);
    }
    if (d > ProductExpansion.MOST_GRID_AXES
        && 4 * d * d * problem.potential().terms().size() > TERM_CELLS) {
      return accepted(MANY_AXES);
    }
    SearchFinding finding = new ExteriorCheck(model, level).outside(window);
    if (finding instanceof SearchFinding.Witness witness) {
      return new CompletenessVerdict.Outside(List.of(witness.point()));
    }
    return accepted(
        finding instanceof SearchFinding.Clear
            ? ""
            : CompletenessCheck.LOOSE + "beyond the truncation boundary.");
  }

  private static CompletenessVerdict accepted(String reason) {
    return new CompletenessVerdict.Accepted(new Completeness(reason));
  }

  /**
   * Searches the windows.
   *
   * @param adding whether the set gets the products for places that it does not cover. Otherwise
   *     the first such place ends the search.
   */
  public Completeness inside(ProductSet set, boolean adding) {
    Interval[] box = new WallBounds(model).inside();
    Arrays.setAll(
        box, axis -> new Interval(window.low()[axis], window.high()[axis]).within(box[axis]));
    SearchCell all = SearchCell.of(box);
    ScalarOperator operator = model.scalar();
    // A coupling that varies by less than the spread leaves the mean field's wells the only ones.
    Expression coupling = problem.potential().coupling().formula(ProductSum.Factor::formula);
    boolean weak =
        new FormulaEnclosure(Formulas.over(coupling, operator.density()))
                    .range(all.coordinates())
                    .width()
                <= spread
            && !problem.hasKineticCoupling();
    if (problem.hasKineticCoupling()
        && (axes.size() > ProductExpansion.MOST_GRID_AXES || operator.isComplex())) {
      return new Completeness(
          "The bounds do not cover a coupling in the kinetic energy beyond three axes.");
    }
    int splits = Math.min(SPLITS, TERM_SPLITS / Math.max(1, problem.potential().terms().size()));
    SearchFinding finding =
        weak ? SearchFinding.CLEAR : new CoverSearch(set, adding, box).search(List.of(all), splits);
    if (CompletenessCheck.hasLambda(model)) {
      return new Completeness(CompletenessCheck.LAMBDA);
    }
    return finding instanceof SearchFinding.Clear
        ? Completeness.SHOWN
        : new Completeness(
            axes.size() <= ProductExpansion.MOST_GRID_AXES
                ? CompletenessCheck.LOOSE + "where the states live."
                : MANY_AXES);
  }

  /** Returns the places that {@link #inside} found uncovered. */
  public List<double[]> uncovered() {
    return uncovered;
  }

  /** Adds the products for a well to a set, or returns false if they are too many or too high. */
  public boolean cover(ProductSet set, WellBottom well) {
    Interval[] sides = new Interval[axes.size()];
    Arrays.setAll(
        sides,
        axis ->
            new Interval(
                well.point()[axis] - well.widths()[axis] / 2,
                well.point()[axis] + well.widths()[axis] / 2));
    int[] index = needed(sides, GENEROUS * kinetic(well.value()));
    for (int axis = 0;
        index != null && count(index) > WELL_PRODUCTS && axis < index.length;
        axis++) {
      TrainedAxis own = axes.get(axis);
      index[axis] =
          own.highest(well.point()[axis], well.point()[axis]) < own.levels()[0] ? 0 : index[axis];
    }
    return add(set, index);
  }

  /** Returns how many products have no higher index than some. */
  private static double count(int[] index) {
    return Arrays.stream(index).mapToDouble(own -> own + 1).reduce(1, (a, b) -> a * b);
  }

  private boolean add(ProductSet set, int @Nullable [] index) {
    if (index == null || count(index) > MOST_PRODUCTS) {
      return false;
    }
    set.addWithLower(index);
    return true;
  }

  /** Before a singular wall V / rho may fall without bound, where the envelope holds the states. */
  private double kinetic(double potential) {
    return softness
        * (singular ? Math.min(spread, level - potential) : level - potential)
        / axes.size();
  }

  /**
   * Returns the product that has a kinetic energy along each axis on all of a box, if there is one.
   */
  private int @Nullable [] needed(Interval[] sides, double kinetic) {
    int[] index = new int[sides.length];
    for (int axis = 0; axis < index.length; axis++) {
      TrainedAxis own = axes.get(axis);
      index[axis] = own.reaching(own.highest(sides[axis].low(), sides[axis].high()) + kinetic);
      if (index[axis] == own.levels().length) {
        return null;
      }
    }
    return index;
  }

  /** Drops the cells that are forbidden or covered. */
  private final class CoverSearch extends BranchAndBound {
    private final ProductSet set;
    private final boolean adding;
    private final Interval[] box;
    private final Expression formula =
        Formulas.over(model.scalar().potential(), model.scalar().density());
    private final FormulaEnclosure potential = new FormulaEnclosure(formula);

    CoverSearch(ProductSet set, boolean adding, Interval[] box) {
      this.set = set;
      this.adding = adding;
      this.box = box;
    }

    @Override
    boolean clears(SearchCell cell) {
      double least = potential.range(cell.coordinates()).low();
      return least >= level || isCovered(cell.sides(), least);
    }

    private boolean isCovered(Interval[] sides, double least) {
      int[] index = needed(sides, kinetic(least));
      return index != null && set.find(set.key(index)) != ProductSet.ABSENT;
    }

    @Override
    double @Nullable [] witness(SearchCell cell) {
      double[] point = cell.middle();
      double value = formula.at(point);
      Interval[] sides = SearchCell.at(point).sides();
      if (!(value < level)
          || isCovered(sides, value - (GENEROUS - 1) / 2 * (level - value + spread))) {
        return null;
      }
      uncovered.add(point);
      return adding && add(set, needed(sides, GENEROUS * kinetic(value - spread))) ? null : point;
    }

    /** Halves the side that is longest against its window, since the axes may have unlike units. */
    @Override
    List<SearchCell> parts(SearchCell cell) {
      int longest = 0;
      for (int axis = 1; axis < box.length; axis++) {
        longest =
            cell.sides()[axis].width() / box[axis].width()
                    > cell.sides()[longest].width() / box[longest].width()
                ? axis
                : longest;
      }
      Interval side = cell.sides()[longest];
      double middle = side.low() + side.width() / 2;
      return List.of(
          cell.with(longest, new Interval(side.low(), middle)),
          cell.with(longest, new Interval(middle, side.high())));
    }
  }
}

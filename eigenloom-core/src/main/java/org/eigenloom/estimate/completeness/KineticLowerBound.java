package org.eigenloom.estimate.completeness;

import static org.eigenloom.core.formula.Formulas.minus;
import static org.eigenloom.core.formula.Formulas.number;
import static org.eigenloom.core.formula.Formulas.over;
import static org.eigenloom.core.formula.Formulas.plus;
import static org.eigenloom.core.formula.Formulas.times;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.eigenloom.core.formula.Derivatives;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.FormulaEnclosure;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.interval.ScaledInterval;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;
import org.jspecify.annotations.Nullable;

/**
 * An inequality that bounds the kinetic energy from below by a potential K and terms on the walls.
 * A set holds no state below a level if V + K - level rho and the walls' terms are nowhere negative
 * on it. One inequality must serve for all of a connected set.
 */
final class KineticLowerBound {
  private final WallBounds walls;
  private final MaterialEnclosure excess;
  private final List<FormulaEnclosure> differentiated = new ArrayList<>();
  private final List<@Nullable FormulaEnclosure> wallTerms = new ArrayList<>();

  /**
   * Takes an inequality.
   *
   * @param smooth the formulas whose derivatives K holds; they are those outside every region
   * @param wallTerm what each face that is not fixed adds to its Robin coefficient
   */
  private KineticLowerBound(
      Model model,
      double level,
      Expression kinetic,
      List<Expression> smooth,
      IntFunction<Expression> wallTerm) {
    walls = new WallBounds(model);
    excess = new MaterialEnclosure(model, material -> plus(excess(material, level), kinetic));
    for (Expression formula : smooth) {
      differentiated.add(new FormulaEnclosure(formula));
    }
    for (int face = 0; face < 2 * model.dimension(); face++) {
      Expression robin = walls.coefficient(face);
      wallTerms.add(robin == null ? null : new FormulaEnclosure(plus(robin, wallTerm.apply(face))));
    }
  }

  /** Returns V - level rho. */
  static Expression excess(ScalarOperator material, double level) {
    return minus(material.potential(), times(number(level), material.density()));
  }

  /** Returns the inequality that drops the kinetic energy, but for Poincare's between walls. */
  static KineticLowerBound barrier(Model model, double level) {
    return new KineticLowerBound(
        model, level, number(confinement(model)), List.of(), face -> number(0));
  }

  /** Returns the sum of a (pi / L)^2 over the axes, with half waves for one fixed wall. */
  static double confinement(Model model) {
    if (!(model.extent() instanceof Extent.Box box)) {
      return 0;
    }
    WallBounds walls = new WallBounds(model);
    int d = model.dimension();
    double sum = 0;
    for (int axis = 0; axis < d; axis++) {
      double quarters = 0;
      for (int face = 2 * axis; face < 2 * axis + 2; face++) {
        quarters += walls.coefficient(face) == null ? 1 : 0;
      }
      double wave = quarters * Math.PI / 2 / (box.high()[axis] - box.low()[axis]);
      double least = Double.POSITIVE_INFINITY;
      for (Operator material : model.materials()) {
        least = Math.min(least, constantDiffusion(material.comparison(), axis, d));
      }
      sum += least * wave * wave;
    }
    return sum;
  }

  /** Returns an entry of a constant, diagonal diffusion, or else 0. */
  private static double constantDiffusion(ScalarOperator material, int axis, int d) {
    for (int k = 0; k < d * d; k++) {
      if (!(material.diffusion(k / d, k % d, d) instanceof Expression.Constant constant)
          || (k / d != k % d && constant.value() != 0)) {
        return 0;
      }
    }
    return material.diffusion(axis, axis, d).at();
  }

  /** Returns the other inequalities that may hold outside a box about a point. */
  static List<KineticLowerBound> sharper(Model model, double level, double[] middle) {
    ScalarOperator material = model.comparison();
    int d = model.dimension();
    List<KineticLowerBound> all = new ArrayList<>();
    if (material.isComplex() && ExpressionTrees.areConstant(material.diffusion())) {
      all.add(landau(model, level, middle));
    }
    if (material.isWeighted()) {
      // Liouville's: phi = (a rho)^(-1/4).
      List<Expression> slopes = new ArrayList<>();
      for (int axis = 0; axis < d; axis++) {
        Expression weights = times(material.diffusion(axis, axis, d), material.density());
        slopes.add(times(number(-0.25), Derivatives.ofLogarithm(weights, axis)));
      }
      all.add(barta(model, level, slopes));
    }
    for (int face = 0; face < 2 * d; face++) {
      // Hardy's: phi = sqrt(distance / a), from a wall or, on the whole line, from the middle.
      int axis = face / 2;
      double wall = (face % 2 == 0 ? model.extent().low() : model.extent().high())[axis];
      if (Double.isFinite(wall) || (d == 1 && face == 0)) {
        Expression distance =
            minus(
                new Expression.Coordinate(axis), number(Double.isFinite(wall) ? wall : middle[0]));
        List<Expression> slopes = new ArrayList<>(Collections.nCopies(d, number(0)));
        Expression ratio = over(distance, material.diffusion(axis, axis, d));
        slopes.set(axis, times(number(0.5), Derivatives.ofLogarithm(ratio, axis)));
        all.add(barta(model, level, slopes));
      }
    }
    return all;
  }

  /** Barta's inequality for g = grad ln phi: K = -div(a g) - g' a g, and n' a g on the walls. */
  private static KineticLowerBound barta(Model model, double level, List<Expression> slopes) {
    int d = model.dimension();
    List<Expression> flux = new ArrayList<>();
    Expression kinetic = number(0);
    for (int axis = 0; axis < d; axis++) {
      Expression sum = number(0);
      for (int other = 0; other < d; other++) {
        sum = plus(sum, times(model.comparison().diffusion(axis, other, d), slopes.get(other)));
      }
      flux.add(sum);
      // In this form the weights stand as a factor, and cancel against those of level rho.
      Expression spreading =
          model.comparison().isIsotropic()
              ? isotropic(model.comparison().diffusion().get(0), slopes.get(axis), axis)
              : plus(Derivatives.of(sum, axis), times(sum, slopes.get(axis)));
      kinetic = minus(kinetic, spreading);
    }
    return new KineticLowerBound(
        model, level, kinetic, flux, face -> times(number(face % 2 * 2 - 1), flux.get(face / 2)));
  }

  /** Returns (a g)' + a g^2 as a (g' + g (g + a' / a)). */
  private static Expression isotropic(Expression a, Expression g, int axis) {
    Expression growth = plus(g, Derivatives.ofLogarithm(a, axis));
    return times(a, plus(Derivatives.of(g, axis), times(g, growth)));
  }

  /** K = a n' B for a fixed direction n, here the field's at a point. It fails at a free wall. */
  private static KineticLowerBound landau(Model model, double level, double[] point) {
    ScalarOperator material = model.comparison();
    List<Expression> potential = material.vectorPotential();
    int d = model.dimension();
    List<Expression> field = new ArrayList<>();
    for (int one = 0; one < d; one++) {
      for (int two = 0; two < one; two++) {
        double mean =
            Math.sqrt(constantDiffusion(material, one, d) * constantDiffusion(material, two, d));
        Expression curl =
            minus(Derivatives.of(potential.get(one), two), Derivatives.of(potential.get(two), one));
        field.add(times(number(mean), curl));
      }
    }
    double[] direction = new double[field.size()];
    for (int k = 0; k < direction.length; k++) {
      direction[k] = field.get(k).at(point);
    }
    double size = Vectors.norm(direction);
    Expression kinetic = number(0);
    for (int k = 0; k < direction.length && size > 0 && Double.isFinite(size); k++) {
      kinetic = plus(kinetic, times(number(direction[k] / size), field.get(k)));
    }
    return new KineticLowerBound(
        model, level, kinetic, potential, face -> number(-Double.MAX_VALUE));
  }

  /** Returns whether the inequality leaves no room for a state in a cell. */
  boolean clears(SearchCell cell) {
    if (!differentiated.isEmpty() && !isSmooth(cell)) {
      return false;
    }
    return excess.range(cell).low() >= 0 && leastOnWalls(cell).low() >= 0;
  }

  /** Returns whether it surely leaves room at a point. */
  boolean failsAt(double[] point) {
    SearchCell cell = SearchCell.at(point);
    return isNegative(excess.range(cell))
        || isNegative(leastOnWalls(cell))
        || (!differentiated.isEmpty() && excess.materials(cell).get(0) >= 0);
  }

  /** A negative number that underflows has 0 as its upper bound. */
  private static boolean isNegative(Interval value) {
    return value.low() < 0 && value.high() <= 0;
  }

  private boolean isSmooth(SearchCell cell) {
    boolean smooth = excess.materials(cell).get(0) < 0;
    for (FormulaEnclosure formula : differentiated) {
      smooth = smooth && formula.isSmooth(cell.coordinates());
    }
    return smooth;
  }

  /** Returns the range of the least term on the walls that a cell touches. */
  private Interval leastOnWalls(SearchCell cell) {
    Interval least = Interval.of(0);
    for (int face = 0; face < wallTerms.size(); face++) {
      FormulaEnclosure term = wallTerms.get(face);
      if (term != null && walls.isReached(face, cell.range(face / 2))) {
        ScaledInterval[] coordinates = cell.coordinates();
        coordinates[face / 2] = ScaledInterval.of(Interval.of(walls.position(face)));
        Interval own = term.range(coordinates);
        least = new Interval(Math.min(least.low(), own.low()), Math.min(least.high(), own.high()));
      }
    }
    return least;
  }
}

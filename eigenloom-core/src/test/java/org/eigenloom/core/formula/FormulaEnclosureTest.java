package org.eigenloom.core.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.interval.ScaledInterval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaEnclosureTest {

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** These are drawn more often, so that most formulas are defined and many parts cancel. */
  private static final Operation[] COMMON = {
    Operation.ADD, Operation.SUBTRACT, Operation.MULTIPLY, Operation.DIVIDE, Operation.EXP
  };

  private static Expression formula(SplittableRandom random, int depth) {
    if (depth == 0) {
      int leaf = random.nextInt(3);
      return leaf < 2
          ? new Expression.Coordinate(leaf)
          : new Expression.Constant(random.nextInt(-6, 7) / 2.0);
    }
    Operation[] choice = random.nextBoolean() ? COMMON : Operation.values();
    Operation operation = choice[random.nextInt(choice.length)];
    List<Expression> arguments = new ArrayList<>();
    for (int k = 0; k < operation.arity(); k++) {
      arguments.add(formula(random, random.nextInt(depth)));
    }
    return new Expression.Call(operation, arguments);
  }

  /** Returns whether no part of a formula is undefined or infinite at a point. */
  private static boolean isDefined(Expression formula, double[] point) {
    return Double.isFinite(formula.at(point))
        && ExpressionTrees.arguments(formula).stream().allMatch(part -> isDefined(part, point));
  }

  private static Interval range(Expression formula, Interval... box) {
    ScaledInterval[] coordinates = new ScaledInterval[box.length];
    Arrays.setAll(coordinates, axis -> ScaledInterval.of(box[axis]).named(axis));
    return new FormulaEnclosure(formula).range(coordinates);
  }

  @Property(tries = 5000, seed = "1")
  void everyValueInABoxLiesInItsRange(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Expression formula = formula(random, 5);
    Interval[] box = new Interval[2];
    double[] point = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      point[axis] = random.nextDouble(-4, 4);
      double below = random.nextInt(6) == 0 ? INFINITY : Math.exp(random.nextDouble(-8, 2));
      double above = random.nextInt(6) == 0 ? INFINITY : Math.exp(random.nextDouble(-8, 2));
      box[axis] = new Interval(point[axis] - below, point[axis] + above);
    }
    Interval range = range(formula, box);
    assertThat(range.low()).isLessThanOrEqualTo(range.high());
    if (isDefined(formula, point)) {
      double value = formula.at(point);
      double rounding = 1e-12 * Math.abs(value) + 1e-14;
      assertThat(value)
          .as("%s at %s on %s", formula, Arrays.toString(point), List.of(box))
          .isBetween(range.low() - rounding, range.high() + rounding);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^4 - 3*x^2",
        "x^2 - 2/x",
        "0.6 - 1/(1 + exp(-x))/2",
        "exp(x)/(1 + exp(x)) - 0.5",
        "cosh(x) - 1.5*exp(x/2)",
        "(x^2 - 1)*exp(-x^2)"
      })
  void theDominantTermDecidesOnAHalfLine(String text) {
    Expression formula = FormulaParser.parse(text, FormulaScope.of(1, Map.of()));
    assertThat(range(formula, new Interval(4, INFINITY)).low()).isNotNegative();
  }
}

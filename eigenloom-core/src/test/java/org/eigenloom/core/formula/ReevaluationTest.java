package org.eigenloom.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Formulas that overflow, underflow or cancel in doubles agree with spellings that do not. */
class ReevaluationTest {

  private static final String[][] SPELLINGS = {
    {"exp(-x)/(1 - exp(-x))", "1/expm1(x)"},
    {"exp(x)/(1 + exp(x))", "1/(1 + exp(-x))"},
    {"sinh(x)/cosh(x)^2", "tanh(x)*sech(x)"},
    {"(1 - cos(x/(1 + x)))/x^2", "2*(sin(x/(2 + 2*x))/x)^2"},
    {"ln(1 + x)/x", "log1p(x)/x"},
    {"ln(cosh(x))/(1 + x) + 1", "(x + log1p(expm1(-2*x)/2))/(1 + x) + 1"},
    {"sqrt(1 + x^2) - x", "1/(hypot(1, x) + x)"},
    {"1 - tanh(x)^2", "sech(x)^2"},
    {"1 - erf(x)", "erfc(x)"},
    {"exp(-x^2)/(exp(-x^2) + exp(-x^2 - 1/(1 + x)))", "1/(1 + exp(-1/(1 + x)))"}
  };

  private static double value(String formula, double x) {
    return FormulaParser.parse(formula, FormulaScope.of(1, Map.of())).at(x);
  }

  @Property(tries = 200, seed = "1")
  void spellingsAgreeAtEveryScale(@ForAll @DoubleRange(min = -15, max = 6) double exponent) {
    double x = Math.pow(10, exponent);
    for (String[] pair : SPELLINGS) {
      double right = value(pair[1], x);
      assertThat(value(pair[0], x))
          .as("%s at %s", pair[0], x)
          .isCloseTo(right, within(1e-11 * Math.abs(right) + 1e-150));
    }
  }

  @Test
  void aRemovableSingularityHasItsLimit() {
    assertThat(value("sin(x)/x", 0)).isCloseTo(1, within(1e-15));
    assertThat(value("x/(exp(x) - 1)", 0)).isCloseTo(1, within(1e-15));
  }

  @Test
  void polesJumpsAndUndefinedValuesStay() {
    assertThat(value("1/(1 - exp(-x))", 0)).isInfinite();
    assertThat(value("x/abs(x)", 0)).isNaN();
    assertThat(value("sqrt(x - 1)", 0)).isNaN();
  }

  @Property(tries = 300, seed = "2")
  void manyBitsAgreeWithDoublesWhereThoseAreRight(
      @ForAll Operation operation,
      @ForAll @DoubleRange(min = -3, max = 3) double a,
      @ForAll @DoubleRange(min = -3, max = 3) double b) {
    List<Expression> axes =
        List.of(
            new Expression.Coordinate(0),
            new Expression.Coordinate(1),
            new Expression.Coordinate(0));
    Expression formula = new Expression.Call(operation, axes.subList(0, operation.arity()));
    double plain =
        operation == Operation.IF
            ? formula.at(a, b)
            : operation.arity() == 1 ? operation.apply(a) : operation.apply(a, b);
    double precise = MultiprecisionEvaluator.evaluate(formula, new double[] {a, b});
    if (Double.isFinite(plain)) {
      assertThat(precise).as("%s", operation).isCloseTo(plain, within(1e-13 * Math.abs(plain)));
    } else {
      assertThat(Double.valueOf(precise)).as("%s", operation).isEqualTo(Double.valueOf(plain));
    }
  }
}

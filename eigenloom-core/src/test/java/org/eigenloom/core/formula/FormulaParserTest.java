package org.eigenloom.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaParserTest {
  private static final FormulaScope SCOPE = FormulaScope.of(2, Map.of("omega", 2.0, "ω₀", 5.0));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2                               | -9
          2^3^2                              | 512
          2**-1 - 1 - 1                      | -1.5
          12/x/2*y                           | 8
          r + omega + ω₀                     | 12
          1.0D-3*1e3 + .5 + 5.               | 6.5
          2 < x < 4                          | 1
          4 < x < 5 or not y == 4            | 0
          x ≥ 3 and y ≠ 3                    | 1
          if(x > 0, 7, sqrt(-x))             | 7
          min(y, 9, x) + max(x, y)           | 7
          log(e) + ln(e) + log10(100)        | 4
          atan2(y, 0)/pi + sign(-x)          | -0.5
          erf(x - 2)                         | 0.8427007929497149
          1/cosh(1000*x)^2 + sech(0*x)       | 1
          cot(x)*tan(x) + arcsin(0)          | 1
          −x² × y⁻¹ + √(y)                   | -0.25
          cos(2πx) + π²/pi^2                 | 2
          SIN(PI/2)*X*Y*OMEGA                | 24
          """)
  void evaluatesAtThreeFour(String formula, double expected) {
    assertThat(parse(formula).at(3, 4)).isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          omgea*x     @ Did you mean "omega"?
          sqr(x)      @ Did you mean "sqrt"?
          2x          @ An operator is missing before "x" at character 2
          1/2π        @ An operator is missing
          e^2π        @ An operator is missing
          0,5*x       @ Write decimals with a point
          |x|         @ Write abs(x)
          (x + 1      @ A bracket is still open
          x +         @ A value is missing at the end
          z           @ The domain has no coordinate "z"
          -Z/r        @ Unknown name "Z"
          E*x         @ Unknown name "E"
          sin x       @ is a function
          omega(x)    @ is no function
          if(x, 1)    @ takes 3 arguments
          V = x       @ Unknown name "V"
          """)
  void namesTheCause(String formula, String cause) {
    assertThatThrownBy(() -> parse(formula))
        .isInstanceOf(BadFormula.class)
        .hasMessageContaining(cause);
  }

  @Test
  void simplifiesSoThatNoFalseSingularityRemains() {
    assertThat(parse("r^2")).isEqualTo(parse("x^2 + y^2"));
    assertThat(parse("(omega - 2)/r + 1*x^1")).isEqualTo(new Expression.Coordinate(0));
    assertThat(parse("if(omega > 1, 2*3, x)")).isEqualTo(new Expression.Constant(6));
    assertThat(parse("sqrt(x)^2").at(-1, 0)).isNaN();
  }

  @Test
  void doubtfulCapitalIsReadWithWarning() {
    List<String> warnings = new ArrayList<>();
    FormulaScope scope =
        new FormulaScope(SCOPE.axes(), SCOPE.parameters(), Map.of(), warnings::add);
    assertThat(FormulaParser.parse("-1/R", scope).at(3, 4)).isEqualTo(-0.2);
    assertThat(warnings).containsExactly("\"R\" is not defined, and was read as \"r\".");
  }

  @Test
  void longSumsWorkAndLimitsHold() {
    assertThat(parse("x" + "-y+x".repeat(10_000)).at(3, 4)).isEqualTo(-9997);
    for (String formula :
        List.of(
            "(".repeat(5000) + "x" + ")".repeat(5000),
            "-".repeat(5000) + "x",
            "not ".repeat(5000) + "x",
            "x" + "*x".repeat(5000),
            "(0<".repeat(60) + "x" + "<1)".repeat(60),
            "x+".repeat(FormulaParser.LONGEST) + "x")) {
      assertThatThrownBy(() -> parse(formula)).hasMessageContaining("limit");
    }
  }

  @Property(seed = "1", tries = 200)
  void wholePowersAgreeWithPow(
      @ForAll @DoubleRange(min = -9, max = -0.1) double x,
      @ForAll @IntRange(min = -20, max = 20) int n) {
    assertThat(parse("x^" + n).at(x, 0) / Math.pow(x, n)).isCloseTo(1, within(4e-15));
  }

  private static Expression parse(String formula) {
    return FormulaParser.parse(formula, SCOPE);
  }
}

package org.eigenloom.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaMatchTest {
  private static final FormulaScope SCOPE = FormulaScope.of(2, Map.of());
  private static final String[] CALLS = {"sin", "cos", "exp", "abs", "tanh", "floor", "sign"};
  private static final String[] LEAVES = {"x", "-x", "y", "(x - 1)", "(x + 1)", "2"};

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 + y                                         | 1
          x*y + sin(x)                                    | -1
          exp(-(x - 1)^2) + exp(-(x + 1)^2)               | 1
          (x - 1)*(x + 1)*cos(3*x)/(2 + cosh(x))          | 1
          (x + 1)^2 - 2*x                                 | 1
          if(0.25 < abs(x) < 0.75 and abs(y) < 0.1, 3, 1) | 1
          if(1 < x < 2 or -2 < x < -1, 0, 5)              | 1
          if(x < 0, exp(x), exp(-x))                      | 1
          min((x - 2)^2, (x + 2)^2) + y                   | 1
          -1/sqrt((x - 1)^2 + y^2) - 1/sqrt((x + 1)^2 + y^2) | 1
          exp(-(x - 1)^2) + exp(-(x + 1.000000000001)^2)  | 0
          1e9*x^2 + 1e-20*x                               | 0
          ((x - 1000)*(x + 1000))^4 + 0.001*x             | 0
          x^2 + if(abs(x - 3) < 1e-9, 1, 0)               | 0
          if(floor(x) > 0, 1, 0) + if(floor(-x) >= 0, 1, 0) | 0
          if(x > 0 and (y > 0.5 or y < -0.5), 10, 0)      | 0
          exp(x)                                          | 0
          """)
  void findsTheParityOfAFormula(String formula, int parity) {
    assertThat(FormulaMatch.sign(parse(formula), mirrored(formula))).isEqualTo(parity);
  }

  @Test
  void findsThatADistanceDoesNotChangeInARotation() {
    String turned = "sqrt((0.6*x - 0.8*y)^2 + (0.8*x + 0.6*y)^2)";
    assertThat(
            FormulaMatch.sign(parse("exp(-r)/r"), parse("exp(-%s)/%s".formatted(turned, turned))))
        .isOne();
    assertThat(FormulaMatch.sign(parse("x^2 + 1.0000000001*y^2"), parse(turned + "^2"))).isZero();
  }

  @Property(tries = 400, seed = "1")
  void aMatchHoldsAtEveryPoint(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String formula = random(random, 3);
    int sign = FormulaMatch.sign(parse(formula), mirrored(formula));
    for (int i = 0; i < 5 && sign != 0; i++) {
      double x = random.nextDouble(-2, 2);
      double y = random.nextDouble(-2, 2);
      double value = parse(formula).at(x, y);
      assertThat(sign * parse(formula).at(-x, y))
          .as(formula)
          .isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
    }
    String even = "(%s) + (%s)".formatted(formula, formula.replaceAll("\\bx\\b", "(-x)"));
    assertThat(FormulaMatch.sign(parse(even), mirrored(even))).as(even).isOne();
  }

  private static String random(SplittableRandom random, int depth) {
    if (depth == 0) {
      return LEAVES[random.nextInt(LEAVES.length)];
    }
    String one = random(random, depth - 1);
    String two = random(random, random.nextInt(depth));
    return switch (random.nextInt(8)) {
      case 0 -> "(%s + %s)".formatted(one, two);
      case 1 -> "(%s)*(%s)".formatted(one, two);
      case 2 -> "max(%s, %s)".formatted(one, two);
      case 4 -> "if(%s > 0.3 and (%s < 0.7 or y > 0.5), 2, 0)".formatted(one, two);
      case 5 -> "if(%s < 0.1, 3, 1)".formatted(one);
      case 3 -> "if(%s > 0, %s, 1)".formatted(one, two);
      default -> "%s(%s/4)".formatted(CALLS[random.nextInt(CALLS.length)], one);
    };
  }

  private static Expression mirrored(String formula) {
    return parse(formula.replaceAll("\\bx\\b", "(-x)"));
  }

  private static Expression parse(String formula) {
    return FormulaParser.parse(formula, SCOPE);
  }
}

package org.eigenloom.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class DerivativesTest {
  private static final List<Expression> AXES =
      List.of(
          new Expression.Coordinate(0), new Expression.Coordinate(1), new Expression.Coordinate(2));

  private static void check(Expression formula, double... point) {
    for (int axis = 0; axis < 3; axis++) {
      double[] moved = point.clone();
      moved[axis] += 1e-5;
      double above = formula.at(moved);
      moved[axis] -= 2e-5;
      double slope = (above - formula.at(moved)) / 2e-5;
      assertThat(Derivatives.of(formula, axis).at(point))
          .as("%s", formula)
          .isCloseTo(slope, within(1e-8));
      if (formula.at(point) != 0) {
        assertThat(Derivatives.ofLogarithm(formula, axis).at(point) * formula.at(point))
            .as("%s", formula)
            .isCloseTo(slope, within(1e-8));
      }
    }
  }

  @Test
  void everyOperatorMatchesDifferences() {
    for (Operation operator : Operation.values()) {
      Expression formula = new Expression.Call(operator, AXES.subList(0, operator.arity()));
      double offset = operator == Operation.ACOSH ? 1 : 0;
      check(formula, offset + 0.4, 0.7, 0.2);
      check(formula, offset + 0.7, 0.4, 0.2);
    }
  }

  @Test
  void aNegativeBaseHasAWholePower() {
    check(Expression.call(Operation.POWER, AXES.get(0), new Expression.Constant(3)), -2, 0, 0);
  }

  @Test
  void aLambdaIsDifferenced() {
    check(new Expression.Opaque("f", at -> Math.sin(at[0]) * at[1], AXES), 0.4, 2, 0);
  }
}

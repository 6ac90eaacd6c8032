package org.eigenloom.result.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Operation;
import org.junit.jupiter.api.Test;

class FormulaGradientTest {
  private static final List<Expression> AXES =
      List.of(
          new Expression.Coordinate(0), new Expression.Coordinate(1), new Expression.Coordinate(2));

  private static void check(Expression formula, double... point) {
    double[][] jet =
        FormulaGradient.evaluate(formula, new double[][] {{point[0]}, {point[1]}, {point[2]}});
    assertThat(jet[0][0]).isCloseTo(formula.at(point), within(1e-15));
    for (int axis = 0; axis < 3; axis++) {
      double[] moved = point.clone();
      moved[axis] += 1e-5;
      double above = formula.at(moved);
      moved[axis] -= 2e-5;
      assertThat(jet[1 + axis][0])
          .as("%s", formula)
          .isCloseTo((above - formula.at(moved)) / 2e-5, within(1e-8));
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

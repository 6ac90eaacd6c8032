package org.eigenloom.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class OperatorTest {

  @Property(seed = "1", tries = 200)
  void inverseHyperbolicFunctionsUndoTheirOwn(@ForAll @DoubleRange(min = 0.5, max = 3) double x) {
    assertThat(Operator.ASINH.apply(Math.sinh(-x))).isCloseTo(-x, within(1e-14));
    assertThat(Operator.ACOSH.apply(Math.cosh(x))).isCloseTo(x, within(1e-14));
    assertThat(Operator.ATANH.apply(Math.tanh(-x))).isCloseTo(-x, within(1e-13));
  }

  @Test
  void undefinedTestsStayUndefinedUnlessTheOtherSideDecides() {
    assertThat(Operator.LESS.apply(Double.NaN, 1)).isNaN();
    assertThat(Operator.AND.apply(1, Double.NaN)).isNaN();
    assertThat(Operator.AND.apply(0, Double.NaN)).isZero();
    assertThat(Operator.OR.apply(Double.NaN, 2)).isOne();
  }
}

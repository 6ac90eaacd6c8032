package org.eigenloom.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class OperationTest {

  @Property(seed = "1", tries = 200)
  void inverseHyperbolicFunctionsUndoTheirOwn(@ForAll @DoubleRange(min = 0.5, max = 3) double x) {
    assertThat(Operation.ASINH.apply(Math.sinh(-x))).isCloseTo(-x, within(1e-14));
    assertThat(Operation.ACOSH.apply(Math.cosh(x))).isCloseTo(x, within(1e-14));
    assertThat(Operation.ATANH.apply(Math.tanh(-x))).isCloseTo(-x, within(1e-13));
  }

  @Test
  void undefinedTestsStayUndefinedUnlessTheOtherSideDecides() {
    assertThat(Operation.LESS.apply(Double.NaN, 1)).isNaN();
    assertThat(Operation.AND.apply(1, Double.NaN)).isNaN();
    assertThat(Operation.AND.apply(0, Double.NaN)).isZero();
    assertThat(Operation.OR.apply(Double.NaN, 2)).isOne();
  }
}

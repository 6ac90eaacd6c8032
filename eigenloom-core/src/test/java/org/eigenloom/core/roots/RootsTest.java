package org.eigenloom.core.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RootsTest {
  private int evaluations;

  private DoubleUnaryOperator counted(DoubleUnaryOperator function) {
    evaluations = 0;
    return x -> {
      assertThat(++evaluations).isLessThan(300);
      return function.applyAsDouble(x);
    };
  }

  @Test
  void smoothFunctionTakesFewSteps() {
    assertThat(Roots.find(counted(Math::cos), 0, 3)).isEqualTo(Math.PI / 2);
    assertThat(evaluations).isLessThan(12);
    assertThat(Roots.find(Math::cos, 3, 0)).isEqualTo(Math.PI / 2);
  }

  @Property(seed = "11", tries = 200)
  void findsJumpsPolesAndFlatRootsToTheLastBit(
      @ForAll @DoubleRange(min = 0.1, max = 0.9) double root) {
    DoubleUnaryOperator[] functions = {
      x -> x < root ? -1 : 1,
      x -> x < root ? 1e-300 : -1e-200,
      x -> x < root ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY,
      x -> 1 / (x - root),
      x -> Math.pow(x - root, 9),
      x -> (x - root) / (x * (1 - x)),
      x -> x < root ? x - 2 : Double.NaN,
      x -> x < root ? Double.NaN : 1
    };
    for (DoubleUnaryOperator function : functions) {
      assertThat(Roots.find(counted(function), 0, 1))
          .isBetween(root - Math.ulp(root), root + Math.ulp(root));
    }
  }

  @Test
  void endsAtZeroAndOnExtremeBrackets() {
    DoubleUnaryOperator step = x -> x < 0 ? -1 : 1;
    assertThat(Roots.find(counted(step), -1, 2)).isCloseTo(0, within(3e-18));
    assertThat(Roots.find(counted(step), -1e-320, 2e-320)).isCloseTo(0, within(1e-323));
    assertThat(Roots.find(counted(step), -Double.MAX_VALUE, Double.MAX_VALUE)).isFinite();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Roots.find(step, -1, Double.POSITIVE_INFINITY));
  }

  @Test
  void withoutSignChangeReturnsTheNearerEnd() {
    assertThat(Roots.find(x -> x, 1, 2)).isEqualTo(1);
    assertThat(Roots.find(x -> x, -1, 0)).isZero();
    assertThat(Roots.find(x -> Double.NaN, 1, 2)).isBetween(1.0, 2.0);
  }

  @Test
  void toleranceSavesSteps() {
    assertThat(Roots.find(counted(x -> x < 0.3 ? -1 : 1), 0, 1, 0.01)).isCloseTo(0.3, within(0.01));
    assertThat(evaluations).isLessThan(11);
  }
}

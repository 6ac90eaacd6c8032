package org.eigenloom.core.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.LogBeta;
import org.junit.jupiter.api.Test;

class GaussTest {
  private static double integrate(Rule rule, DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      sum += rule.weights()[i] * function.applyAsDouble(rule.points()[0][i]);
    }
    return sum;
  }

  @Property(tries = 30, seed = "1")
  void legendreIsExactForItsHighestDegree(@ForAll @IntRange(min = 1, max = 300) int size) {
    Rule rule = Gauss.legendre(size).on(0, 1);
    assertThat(rule.points()[0]).isSorted();
    assertThat(integrate(rule, x -> 1)).isCloseTo(1, withinPercentage(2e-13));
    assertThat(integrate(rule, x -> Math.pow(x, 2 * size - 1)))
        .isCloseTo(0.5 / size, withinPercentage(1e-11));
  }

  @Property(tries = 8, seed = "1")
  void largeRulesIntegrateFastWaves(@ForAll @IntRange(min = 1000, max = 2500) int size) {
    assertThat(integrate(Gauss.legendre(size), x -> Math.cos(size * x)))
        .isCloseTo(2 * Math.sin(size) / size, within(1e-13));
  }

  @Property(tries = 60, seed = "1")
  void jacobiIsExactForItsHighestDegree(
      @ForAll @IntRange(min = 1, max = 40) int size,
      @ForAll @DoubleRange(min = -0.9, max = 4) double alpha,
      @ForAll @DoubleRange(min = -0.9, max = 4) double beta) {
    double exact =
        Math.pow(2, alpha + beta + 1) * Math.exp(LogBeta.value(alpha + 1, beta + 2 * size));
    assertThat(integrate(Gauss.jacobi(size, alpha, beta), x -> Math.pow((1 + x) / 2, 2 * size - 1)))
        .isCloseTo(exact, withinPercentage(1e-10));
  }

  @Property(tries = 20, seed = "1")
  void hermiteIsExactForGaussianMoments(@ForAll @IntRange(min = 1, max = 700) int size) {
    double exact = Math.sqrt(Math.PI);
    for (int k = 0; k < Math.min(size, 40); k++) {
      int power = 2 * k;
      assertThat(integrate(Gauss.hermite(size), x -> Math.pow(x, power) * Math.exp(-x * x)))
          .isCloseTo(exact, withinPercentage(2e-12));
      exact *= k + 0.5;
    }
  }

  @Test
  void aProductOfPanelsIntegratesAProduct() {
    Rule rule = Rule.tensor(Gauss.legendre(2).panels(0, 0.5, 2), Gauss.legendre(3).on(1, 2));
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      sum +=
          rule.weights()[i] * Math.pow(rule.points()[0][i], 3) * Math.pow(rule.points()[1][i], 5);
    }
    assertThat(sum).isCloseTo(4 * 10.5, withinPercentage(1e-13));
  }

  @Test
  void refusesRulesThatDoNotExist() {
    assertThatIllegalArgumentException().isThrownBy(() -> Gauss.legendre(0));
    assertThatIllegalArgumentException().isThrownBy(() -> Gauss.jacobi(3, -1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Gauss.hermite(701));
  }
}

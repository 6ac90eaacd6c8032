package org.eigenloom.core.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SignChangesTest {
  private static final double[] PLACES = {0, 1, 2, 3, 4, 5, 6, 7};

  private static double[] bracketed(DoubleUnaryOperator function) {
    double[] values = Arrays.stream(PLACES).map(function).toArray();
    return SignChanges.brackets(function, PLACES, values).stream()
        .mapToDouble(bracket -> bracket.root(0))
        .toArray();
  }

  @Test
  void findsEachChangeBetweenSamplesOnce() {
    assertThat(SignChanges.roots(Math::cos, PLACES)).containsExactly(Math.PI / 2, 3 * Math.PI / 2);
    assertThat(SignChanges.roots(x -> x - 3, PLACES)).containsExactly(3.0);
    assertThat(bracketed(x -> x - 3)).containsExactly(3);
  }

  @Property(seed = "11", tries = 100)
  void findsAPairOfRootsInsideADip(@ForAll @DoubleRange(min = 0.1, max = 6.9) double middle) {
    assertThat(bracketed(x -> (x - middle) * (x - middle) - 1e-8))
        .containsExactly(new double[] {middle - 1e-4, middle + 1e-4}, within(1e-14));
    assertThat(bracketed(x -> (x - middle) * (x - middle) + 1e-8)).isEmpty();
  }
}

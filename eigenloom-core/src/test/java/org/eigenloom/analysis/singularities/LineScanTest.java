package org.eigenloom.analysis.singularities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LineScanTest {

  private static List<Double> roots(DoubleUnaryOperator function, double low, double high) {
    return LineScan.zeros(
            along -> Arrays.stream(along).map(function).toArray(), LineScan.grid(low, high, 64))
        .roots();
  }

  @Property(tries = 200, seed = "1")
  void aZeroThatIsADoubleComesOutExactly(@ForAll @DoubleRange(min = -100, max = 100) double place) {
    assertThat(roots(x -> x - place, -101, 103)).containsExactly(place);
    assertThat(roots(x -> 3 * (place - x), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
        .containsExactly(place);
  }

  @Test
  void jumpsPolesAndOverflowAreChangesOfSign() {
    assertThat(roots(x -> x < 0.3 ? -1 : 2, -1, 2).get(0)).isCloseTo(0.3, within(1e-16));
    assertThat(roots(x -> 1 / (x - 0.3), -1, 2).get(0)).isCloseTo(0.3, within(1e-16));
    assertThat(roots(x -> Math.expm1(1e6 * (x - 0.3)), -1, 2)).containsExactly(0.3);
  }

  @Test
  void aPairOfZerosBetweenTwoSamplesIsFound() {
    assertThat(roots(x -> (x - 0.3) * (x - 0.300001), -1, 2)).containsExactly(0.3, 0.300001);
    assertThat(roots(x -> (x - 0.3) * (x - 0.3), -1, 2)).containsExactly(0.3);
  }
}

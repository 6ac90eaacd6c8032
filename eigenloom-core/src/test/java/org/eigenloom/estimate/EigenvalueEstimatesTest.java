package org.eigenloom.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.linalg.Vectors;
import org.junit.jupiter.api.Test;

class EigenvalueEstimatesTest {

  @Test
  void guardThatMayChangePlacesCounts() {
    double[] values = {1, 2, 2.25};
    assertThat(EigenvalueEstimates.withNeighbours(values, new double[] {1e-9, 1e-9, 0.75}, 0, 2))
        .containsExactly(1e-9, 0.5);
  }

  /** However the true values lie within their own estimates, in order they lie within these. */
  @Property(tries = 200, seed = "1")
  void estimatesHoldForTheSortedValues(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = random.doubles(6).sorted().toArray();
    double[] own = random.doubles(6).map(x -> Math.pow(x, 4)).toArray();
    double[] truth =
        IntStream.range(0, 6)
            .mapToDouble(i -> values[i] + (random.nextBoolean() ? own[i] : -own[i]))
            .sorted()
            .toArray();
    double[] errors = EigenvalueEstimates.withNeighbours(values, own, 1, 4);
    for (int i = 1; i < 5; i++) {
      assertThat(values[i]).isCloseTo(truth[i], within(errors[i - 1] + 1e-15));
    }
  }

  @Property(tries = 200, seed = "1")
  void allowedErrorsJustMeetTheTolerance(@ForAll long seed) {
    double[] values = new Random(seed).doubles(6, 1, 1.1).sorted().toArray();
    double[] scales = Arrays.copyOfRange(values, 1, 4);
    double[] allowed = EigenvalueEstimates.allowed(values, 1, scales, 0.01);
    assertThat(EigenvalueEstimates.withNeighbours(values, allowed, 1, 3))
        .containsExactly(Vectors.scaled(0.01, scales), within(1e-15));
  }
}

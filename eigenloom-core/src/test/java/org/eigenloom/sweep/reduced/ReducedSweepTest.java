package org.eigenloom.sweep.reduced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.sweep.PointLevels;
import org.junit.jupiter.api.Test;

class ReducedSweepTest {

  private static final String LINE = "x = [-inf, inf]";
  private static final Request REQUEST = new Request(3, 1e-8, OptionalDouble.empty(), 1, 600);

  private final Map<Integer, PointLevels> served = new TreeMap<>();
  private final List<Integer> alone = new ArrayList<>();

  @Test
  void servesOscillatorsWithinTheirEstimates() {
    sweep(30, i -> Surveys.model(LINE, (1 + 0.02 * i) + "*x^2"));
    assertServed(i -> Vectors.scaled(Math.sqrt(1 + 0.02 * i), new double[] {1, 3, 5}));
  }

  /** The free bands (k + 2 pi n)^2 cross at k = pi. */
  @Test
  void servesBandsThroughACrossing() {
    sweep(
        30,
        i ->
            Surveys.model(
                "x = [0, 1]",
                "0",
                "boundary.x = 'periodic'",
                "boundary.bloch = [" + (2 + 0.07 * i) + "]"));
    assertServed(
        i ->
            IntStream.rangeClosed(-3, 3)
                .mapToDouble(n -> Math.pow(2 + 0.07 * i + 2 * Math.PI * n, 2))
                .sorted()
                .toArray());
  }

  @Test
  void leavesShortRunsAndChangingDomainsToSolvesOfTheirOwn() {
    sweep(ReducedSweep.SHORTEST - 1, i -> Surveys.model(LINE, (1 + i) + "*x^2"));
    alone.clear();
    sweep(20, i -> Surveys.model("x = [0, " + (1 + i) + "]", "0"));
    assertThat(served).isEmpty();
  }

  @Test
  void servesNoPointBetweenTheEndsOfAMovingJump() {
    sweep(12, i -> Surveys.model("x = [0, 1]", "if(x < " + (0.3 + 0.01 * i) + ", 0, 9)"));
    assertThat(served.keySet()).containsExactly(0, 11);
  }

  /** Every point is passed on once, one way or the other. */
  private void sweep(int points, IntFunction<Model> family) {
    Map<Integer, Model> models = new TreeMap<>();
    IntStream.range(0, points).forEach(i -> models.put(i, family.apply(i)));
    ReducedSweep.solve(
        models, REQUEST, (i, levels) -> assertThat(served.put(i, levels)).isNull(), alone::add);
    assertThat(Stream.concat(served.keySet().stream(), alone.stream()))
        .containsExactlyInAnyOrderElementsOf(models.keySet());
  }

  private void assertServed(IntFunction<double[]> exact) {
    assertThat(alone).isEmpty();
    assertThat(served.values()).filteredOn(levels -> !levels.reused()).hasSize(2);
    served.forEach(
        (index, levels) -> {
          for (int k = 0; k < REQUEST.count(); k++) {
            double value = exact.apply(index)[k];
            assertThat(levels.values()[k]).isCloseTo(value, within(levels.estimates()[k]));
            assertThat(levels.estimates()[k]).isLessThan(1.001 * REQUEST.tolerance() * value);
          }
        });
  }
}

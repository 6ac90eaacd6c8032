package org.eigenloom.analysis.singularities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.problem.model.Model;
import org.junit.jupiter.api.Test;

class StaircaseTest {

  private static double[] jumps(String domain, String potential) {
    Model model = Surveys.model(domain, potential);
    return Singularities.of(model, model.extent().low(), model.extent().high()).planes(0);
  }

  @Property(tries = 20, seed = "1")
  void aFloorJumpsWhereItsArgumentIsWhole(@ForAll @IntRange(min = 2, max = 200) int steps) {
    double[] roots =
        IntStream.range(1, steps).mapToDouble(n -> Math.sqrt((double) n / steps)).toArray();
    assertThat(jumps("x = [0, 1]", "floor(" + steps + "*x^2)"))
        .containsExactly(roots, within(1e-12));
  }

  @Test
  void aTestOnARemainderJumpsInEveryPeriod() {
    assertThat(jumps("x = [0, 2.9]", "if(mod(x, 1) < 0.25, 0, 7)"))
        .containsExactly(new double[] {0.25, 1, 1.25, 2, 2.25}, within(1e-12));
  }

  @Test
  void aChessboardJumpsAlongItsLines() {
    assertThat(jumps("x = [0, 3], y = [0, 2]", "mod(ceil(x) + ceil(y), 2)"))
        .containsExactly(new double[] {1, 2}, within(1e-12));
  }
}

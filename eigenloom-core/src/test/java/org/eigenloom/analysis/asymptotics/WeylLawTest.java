package org.eigenloom.analysis.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eigenloom.analysis.Surveys.model;
import static org.eigenloom.analysis.Surveys.survey;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeylLawTest {

  @ParameterizedTest
  @CsvSource({"1, 10", "2, 50", "3, 166.67"})
  void anOscillatorHasItsPhaseVolume(int d, double states) {
    // The count is (E / 2)^d / d!, here at E = 20.
    String domain =
        String.join(
            ", ", List.of("x = [-inf, inf]", "y = [-inf, inf]", "z = [-inf, inf]").subList(0, d));
    List<Well> wells = survey(domain, d == 1 ? "x^2" : "r^2").wells(20);
    assertThat(WeylLaw.around(wells).applyAsDouble(20)).isCloseTo(states, withinPercentage(3));
  }

  @Test
  void aRectangleHasItsAreaOverFourPi() {
    EffectivePotential potential = EffectivePotential.of(model("x = [0, 2], y = [0, 3]", "0"));
    DoubleUnaryOperator count = WeylLaw.over(potential, potential.at(WeylLaw.grid(potential)));
    assertThat(count.applyAsDouble(100)).isCloseTo(600 / (4 * Math.PI), within(1e-12));
  }

  @Property(tries = 50, seed = "1")
  void theCountIsInvertedAtAnyScale(@ForAll @DoubleRange(min = -8, max = 8) double decades) {
    double energy = Math.pow(10, decades);
    double states = Math.sqrt(energy);
    assertThat(WeylLaw.energy(Math::sqrt, states, 0, 1, Double.POSITIVE_INFINITY))
        .isCloseTo(energy, withinPercentage(1.1));
    assertThat(WeylLaw.energy(e -> 1 / Math.sqrt(-e), 1 / states, -1, 1, 0))
        .isCloseTo(-energy, withinPercentage(1.1));
  }
}

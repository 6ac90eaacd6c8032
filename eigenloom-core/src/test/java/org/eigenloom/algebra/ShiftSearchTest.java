package org.eigenloom.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShiftSearchTest {

  @Test
  void keepsAGuessThatHolds() {
    assertThat(new ShiftSearch(5, 0.5).<Double>search(shift -> shift)).isEqualTo(4.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, -37, -1e6, -1e20})
  void endsWithinAFewTimesTheRetreatNeeded(double lowest) {
    Double found = new ShiftSearch(0, 0.5).search(shift -> shift < lowest ? shift : null);
    assertThat(found).isStrictlyBetween(4 * lowest, lowest);
  }

  @Test
  void startsTheNextSearchWhereTheLastEnded() {
    ShiftSearch shifts = new ShiftSearch(0, 1);
    Double found = shifts.search(shift -> shift < -100 ? shift : null);
    assertThat(shifts.<Double>search(shift -> shift)).isEqualTo(found);
  }

  @Test
  void givesUpIfNoShiftIsLowEnough() {
    assertThat(new ShiftSearch(0, 1).<Double>search(shift -> null)).isNull();
  }
}

package org.eigenloom.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A quick, seeded part of the calibration benchmark. */
class CalibrationTest {

  @ParameterizedTest
  @EnumSource(Family.class)
  void claimsAreTrueAndEstimatesCoverTheErrors(Family family) {
    boolean slow = family.cost == 3;
    for (int seed = 1; seed <= (slow ? 1 : family.cost == 2 ? 3 : 9); seed++) {
      double tolerance = slow ? 1e-6 : Math.max(1e-10, Calibration.tolerance(family, seed));
      Known known = family.draw(seed);
      Known.Verdict verdict = known.solve(tolerance, seed, 600);
      assertThat(verdict.converged()).as(known.source()).isTrue();
      assertThat(verdict.error()).as(known.source()).isLessThanOrEqualTo(tolerance);
      assertThat(verdict.covered()).as(known.source()).isTrue();
    }
  }
}

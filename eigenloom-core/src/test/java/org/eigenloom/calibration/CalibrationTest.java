package org.eigenloom.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A quick, seeded part of the calibration benchmark. */
class CalibrationTest {

  @ParameterizedTest
  @EnumSource(Family.class)
  void claimsAreTrueAndEstimatesCoverTheErrors(Family family) {
    boolean slow = family.name().endsWith("3D") || family == Family.TWO_WELLS_2D;
    for (int seed = 1; seed <= (slow ? 1 : family.name().endsWith("2D") ? 3 : 9); seed++) {
      double tolerance = slow ? 1e-6 : Math.max(1e-10, Calibration.tolerance(family, seed));
      Known known = family.draw(seed);
      Known.Verdict verdict = known.solve(tolerance, seed);
      assertThat(verdict.converged()).as(known.source()).isTrue();
      assertThat(verdict.error()).as(known.source()).isLessThanOrEqualTo(tolerance);
      assertThat(verdict.covered()).as(known.source()).isTrue();
    }
  }
}

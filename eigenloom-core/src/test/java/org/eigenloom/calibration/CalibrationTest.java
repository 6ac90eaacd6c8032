package org.eigenloom.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.core.linalg.Deadline;
import org.junit.jupiter.api.Test;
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

  /**
   * Nine axes with a magnetic field, whose first sets pass over a state that only a probe finds.
   */
  @Test
  void theEstimatesOfALargeSetThatIsCutShortHold() {
    Known known = Family.MIXED_ENDS_4_TO_10D.draw(15);
    AtomicBoolean late = new AtomicBoolean();
    Solver solver =
        Solver.lowest(known.exact().length)
            .tolerance(1e-11)
            .timeLimit(Duration.ofSeconds(60))
            .onProgress(step -> late.compareAndSet(false, step.basisSize() > 1000));
    Spectrum states =
        Deadline.onClock(() -> late.get() ? 60.1 : 0)
            .run(() -> solver.solve(Problem.parse(known.source())));

    assertThat(states.warnings()).anyMatch(warning -> warning.contains("passed over"));
    for (int i = 0; i < known.exact().length; i++) {
      assertThat(states.eigenvalue(i)).isCloseTo(known.exact()[i], within(states.errorEstimate(i)));
    }
  }
}

package org.eigenloom.solve.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.eigenloom.Domain;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.junit.jupiter.api.Test;

/** One problem stated in two ways, one of which hides its features, has one spectrum. */
class HiddenFeaturesTest {

  private static void check(
      Problem.Builder plain, Problem.Builder hidden, int count, double tolerance) {
    Solver solver = Solver.lowest(count).tolerance(tolerance);
    Spectrum first = solver.solve(plain.build());
    Spectrum second = solver.solve(hidden.build());
    assertThat(first.converged()).as("%s", first.warnings()).isTrue();
    assertThat(second.converged()).as("%s", second.warnings()).isTrue();
    for (int i = 0; i < count; i++) {
      assertThat(Math.abs(first.eigenvalue(i) - second.eigenvalue(i)))
          .isLessThanOrEqualTo(first.errorEstimate(i) + second.errorEstimate(i));
    }
  }

  @Property(tries = 15, seed = "1")
  void aStepInALambda(@ForAll @DoubleRange(min = 0.001, max = 0.999) @Scale(6) double place) {
    Domain unit = Domain.interval(0, 1);
    check(
        Problem.on(unit)
            .potential("if(x < " + place + ", 0, 300)")
            .diffusion("if(x < " + place + ", 1, 3)"),
        Problem.on(unit)
            .potential(x -> x[0] < place ? 0 : 300)
            .diffusion(x -> x[0] < place ? 1 : 3),
        4,
        1e-10);
  }

  @Property(tries = 15, seed = "2")
  void aNarrowPitOnASlopeInALambda(@ForAll @DoubleRange(min = -3, max = 3) @Scale(6) double place) {
    check(
        Problem.on(Domain.line()).potential("x^2 - 50*exp(-1e4*(x - (" + place + "))^2)"),
        Problem.on(Domain.line())
            .potential(x -> x[0] * x[0] - 50 * Math.exp(-1e4 * Math.pow(x[0] - place, 2))),
        3,
        1e-10);
  }

  @Property(tries = 10, seed = "3")
  void aKinkInALambda(@ForAll @DoubleRange(min = -30, max = 30) @Scale(6) double place) {
    check(
        Problem.on(Domain.line()).potential("abs(x)"),
        Problem.on(Domain.line()).potential(x -> Math.abs(x[0] - place)),
        3,
        1e-10);
  }

  @Test
  void aLambdaThatCancelsToRoundingAtItsMinimum() {
    check(
        Problem.on(Domain.line()).potential("cosh(x) - 1"),
        Problem.on(Domain.line()).potential(x -> Math.cosh(x[0]) - 1),
        3,
        1e-10);
    Domain interval = Domain.interval(-1, 2);
    check(
        Problem.on(interval).potential("1 - cos(x)"),
        Problem.on(interval).potential(x -> 1 - Math.cos(x[0])),
        3,
        1e-10);
  }

  @Test
  void aFaintPitThatSomeRulesHitAndOthersMiss() {
    check(
        Problem.on(Domain.line()).potential("x^2 - 0.3*exp(-2454*(x + 2.50411)^2)"),
        Problem.on(Domain.line())
            .potential(x -> x[0] * x[0] - 0.3 * Math.exp(-2454 * Math.pow(x[0] + 2.50411, 2))),
        3,
        1e-10);
  }

  @Test
  void aCoulombCentreInALambda() {
    check(
        Problem.on(Domain.plane()).potential("-1/r"),
        Problem.on(Domain.plane()).potential(p -> -1 / Math.hypot(p[0] - 0.3, p[1] + 2)),
        4,
        1e-9);
  }

  @Test
  void aDeclaredCentre() {
    check(
        Problem.on(Domain.space()).potential("-1/r"),
        Problem.on(Domain.space())
            .potential(p -> -1 / Math.sqrt(Math.pow(p[0] - 5, 2) + p[1] * p[1] + p[2] * p[2]))
            .center(5, 0, 0),
        1,
        1e-9);
  }

  @Test
  void aDistanceThatIsMultipliedOut() {
    check(
        Problem.on(Domain.plane()).potential("-1/r"),
        Problem.on(Domain.plane()).potential("-exp(-0.5*ln(x*x - 0.6*x + y^2 + 4*y + 4.09))"),
        4,
        1e-9);
  }

  @Test
  void aRippleThatOnlyHighAngularOrdersFeel() {
    String ripple = "r^2 + 5*exp(-(r - 1.5)^2*4)*(r/(1 + r))^12*";
    check(
        Problem.on(Domain.disk(0, 0, 3)).potential(ripple + "cos(12*atan2(y, x))"),
        Problem.on(Domain.disk(0, 0, 3))
            .potential(
                p -> {
                  double r = Math.hypot(p[0], p[1]);
                  return r * r
                      + 5
                          * Math.exp(-4 * Math.pow(r - 1.5, 2))
                          * Math.pow(r / (1 + r), 12)
                          * Math.cos(12 * Math.atan2(p[1], p[0]));
                }),
        1,
        1e-7);
  }

  @Test
  void twoCentresOnAnyAxis() {
    check(
        Problem.on(Domain.space())
            .potential("-2/sqrt(x^2 + y^2 + z^2) - 4/sqrt(x^2 + y^2 + (z - 3)^2)"),
        Problem.on(Domain.space())
            .potential(
                "-2/sqrt((x - 1)^2 + y^2 + z^2) - 4/sqrt((x - 2)^2 + (y - 2)^2 + (z + 2)^2)"),
        1,
        1e-7);
  }
}

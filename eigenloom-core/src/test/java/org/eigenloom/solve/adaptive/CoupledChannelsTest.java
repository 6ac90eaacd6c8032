package org.eigenloom.solve.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.dispatch.Backends;
import org.eigenloom.solve.modes.Modes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A new equation is one class. The eigenvalues of {@link CoupledChannels} are those of the scalar
 * problem plus those of C, and its modes are scalar modes times eigenvectors of C.
 */
@ParameterizedClass
@ValueSource(doubles = {0, 0.7})
class CoupledChannelsTest {

  private static final double DETUNING = 0.18;
  private static final double COUPLING = 0.24;

  /** The eigenvalues of C are plus and minus this. */
  private static final double SPLITTING = 0.3;

  private static final double TOLERANCE = 1e-8;
  private static final double PI2 = Math.PI * Math.PI;

  private final double phase;

  CoupledChannelsTest(double phase) {
    this.phase = phase;
  }

  /** The modes are sin(k x) with k cot k = -h, and this h makes the first k = 3 pi / 4. */
  @Test
  void intervalWithRobinEnd() {
    double k = 0.75 * Math.PI;
    Model model = Surveys.model("x = [0, 1]", "0", "boundary.xmax = {robin = '3*pi/4'}");
    double norm = Math.sqrt(0.5 - Math.sin(2 * k) / (4 * k));
    assertModes(solve(model, k * k), x -> Math.sin(k * x[0]) / norm, new double[][] {{0.3, 1}});
  }

  @Test
  void oscillatorOnTheWholeLine() {
    Outcome outcome = solve(Surveys.model("x = [-inf, inf]", "x^2"), 1, 3, 5, 7);
    assertModes(
        outcome,
        x -> Math.exp(-x[0] * x[0] / 2) / Math.pow(Math.PI, 0.25),
        new double[][] {{-1.5, 0.2, 2}});
  }

  @Test
  void square() {
    Outcome outcome =
        solve(Surveys.model("x = [0, 1], y = [0, 1]", "0"), 2 * PI2, 5 * PI2, 5 * PI2);
    assertModes(
        outcome,
        x -> 2 * Math.sin(Math.PI * x[0]) * Math.sin(Math.PI * x[1]),
        new double[][] {{0.3, 0.9}, {0.6, 0.2}});
  }

  /** The eigenvalues are squares of Bessel's zeros, and the ground state is J0 / (sqrt(pi) J1). */
  @Test
  void disk() {
    double first = 2.404825557695773;
    double second = 3.831705970207512;
    Model model = Surveys.model("disk = {center = [0, 0], radius = 1}", "0");
    assertModes(
        solve(model, first * first, second * second, second * second),
        x -> besselJ0(first * Vectors.norm(x)) / (Math.sqrt(Math.PI) * 0.5191474972894669),
        new double[][] {{0.1, -0.5}, {0.05, 0.6}});
  }

  /** The ground state is sin(pi r) / (r sqrt(2 pi)), and the next root is that of tan k = k. */
  @Test
  void ball() {
    double next = Math.pow(4.493409457909064, 2);
    Model model = Surveys.model("ball = {center = [0, 0, 0], radius = 1}", "0");
    assertModes(
        solve(model, PI2, next, next, next),
        x -> Math.sin(Math.PI * Vectors.norm(x)) / Vectors.norm(x) / Math.sqrt(2 * Math.PI),
        new double[][] {{0.1, -0.5}, {0.05, 0.6}, {0.2, 0.3}});
  }

  /** The first two eigenvalues are those of Trefethen and Betcke (2006). */
  @Test
  void reentrantCorner() {
    Model model =
        Surveys.model("polygon = [[0, 0], [1, 0], [1, 1], [-1, 1], [-1, -1], [0, -1]]", "0");
    Outcome outcome = solve(model, 9.639723844021941, 15.19725192645434, 2 * PI2);
    Modes scalar = Backends.solve(SolveJob.of(model, request(1)), step -> {}).modes();
    assertModes(
        outcome,
        x -> scalar.evaluate(Vectors.byAxis(x)).real()[0][0][0],
        new double[][] {{0.5, -0.01, -0.7}, {0.4, 0.02, -0.3}});
  }

  private Outcome solve(Model scalar, double... levels) {
    double[] exact =
        Arrays.stream(levels)
            .flatMap(level -> DoubleStream.of(level - SPLITTING, level + SPLITTING))
            .sorted()
            .toArray();
    Model model =
        scalar.with(
            new CoupledChannels(scalar.comparison().potential(), DETUNING, COUPLING, phase));
    Outcome outcome = Backends.solve(SolveJob.of(model, request(exact.length)), step -> {});
    assertThat(outcome.converged()).as("%s", outcome.warnings()).isTrue();
    assertThat(outcome.eigenvalues()).hasSameSizeAs(exact);
    for (int i = 0; i < exact.length; i++) {
      assertThat(outcome.eigenvalues()[i])
          .isCloseTo(exact[i], within(TOLERANCE * exact[i]))
          .isCloseTo(exact[i], within(outcome.estimates()[i] + 1e-14 * exact[i]));
    }
    return outcome;
  }

  private static Request request(int count) {
    return new Request(count, TOLERANCE, OptionalDouble.empty(), 1, 600);
  }

  /**
   * The first two modes (u, v) are the scalar ground state f times the eigenvectors of C. Whatever
   * their phase, (u, v) (u, v)' is f^2 times the projector (1 -+ C / splitting) / 2.
   */
  private void assertModes(Outcome outcome, ToDoubleFunction<double[]> ground, double[][] points) {
    Modes.Values values = outcome.modes().evaluate(points);
    assertThat(values.real().length).isEqualTo(2 * (1 + points.length));
    for (int mode = 0; mode < 2; mode++) {
      double share = (mode == 0 ? -1 : 1) / SPLITTING;
      for (int i = 0; i < points[0].length; i++) {
        double half = Math.pow(ground.applyAsDouble(Vectors.point(points, i)), 2) / 2;
        double[] u = component(values, 0, mode, i);
        double[] v = component(values, 1, mode, i);
        double[] found = {
          Vectors.dot(u, u), Vectors.dot(v, v), Vectors.dot(u, v), u[1] * v[0] - u[0] * v[1]
        };
        double[] projector = {
          1 + share * DETUNING,
          1 - share * DETUNING,
          share * COUPLING * Math.cos(phase),
          share * COUPLING * Math.sin(phase)
        };
        assertThat(found).containsExactly(Vectors.scaled(half, projector), within(1e-4));
      }
    }
  }

  private double[] component(Modes.Values values, int component, int mode, int point) {
    return new double[] {
      values.real()[component][mode][point],
      phase == 0 ? 0 : values.imaginary()[component][mode][point]
    };
  }

  private static double besselJ0(double x) {
    double sum = 0;
    double term = 1;
    for (int k = 1; k < 20; k++) {
      sum += term;
      term *= -x * x / (4 * k * k);
    }
    return sum;
  }
}

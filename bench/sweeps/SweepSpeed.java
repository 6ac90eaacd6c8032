import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.Sweep;
import org.eigenloom.SweepPoint;

/**
 * Times sweeps of 101 points against 101 separate solves in the same warm JVM. The sweep's time
 * includes its journal and the following of its branches.
 */
public final class SweepSpeed {
  private record Case(String name, Problem problem, String parameter, double from, double to) {}

  private static final String LATTICE =
      """
      parameters = { k = 0 }
      domain = { x = [0, "pi"], y = [0, "pi"] }
      equation = { potential = "2*cos(2*x) + 2*cos(2*y) + cos(2*x + 2*y)" }
      boundary = { x = "periodic", y = "periodic", bloch = ["k", "k/2"] }
      """;

  private static final String TILTED =
      """
      parameters = { F = 0 }
      domain = { polygon = [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]] }
      equation = { potential = "F*x" }
      """;

  private static final String QUARTIC =
      """
      parameters = { g = 0 }
      domain = { x = [-inf, inf] }
      equation = { potential = "x^2 + g*x^4" }
      """;

  public static void main(String[] names) {
    Problem dot = Problem.read(Path.of("examples", "fock-darwin.toml"));
    System.out.println(
        "| Case | Sweep, s | 101 solves, s | Ratio | Ratio of CPU times | Shared points |");
    System.out.println("|---|---|---|---|---|---|");
    for (Case each :
        List.of(
            new Case("fock-darwin", dot, "B", 0, 2),
            new Case("lattice-2d", Problem.parse(LATTICE), "k", 0, 1),
            new Case("tilted-l-shape", Problem.parse(TILTED), "F", 0, 5),
            new Case("quartic-1d", Problem.parse(QUARTIC), "g", 0, 2))) {
      if (names.length == 0 || List.of(names).contains(each.name())) {
        race(each);
      }
    }
    if (names.length == 0 || List.of(names).contains("fock-darwin")) {
      compareWithClosedForm(Sweep.of(dot).range("B", 0, 2, 101).run());
    }
  }

  private static double[] clocks() {
    var system =
        (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    return new double[] {1e-9 * System.nanoTime(), 1e-9 * system.getProcessCpuTime()};
  }

  private static void race(Case each) {
    Sweep sweep = Sweep.of(each.problem()).range(each.parameter(), each.from(), each.to(), 101);
    List<SweepPoint> points = List.of();
    for (int warming = 0; warming < 3; warming++) {
      points = sweep.run();
      for (int point = warming; point < 101; point += 20) {
        Solver.asStated().solve(each.problem().with(points.get(point).parameters()));
      }
    }
    double[] start = clocks();
    for (SweepPoint point : points) {
      Spectrum own = Solver.asStated().solve(each.problem().with(point.parameters()));
      for (int i = 0; i < own.count(); i++) {
        double allowed = own.errorEstimate(i) + point.errorEstimates()[i];
        if (!point.converged() || Math.abs(own.eigenvalue(i) - point.eigenvalues()[i]) > allowed) {
          throw new IllegalStateException("The sweep and a solve disagree at " + point);
        }
      }
    }
    double[] middle = clocks();
    int repeats = 3;
    for (int repeat = 0; repeat < repeats; repeat++) {
      sweep.run();
    }
    double[] end = clocks();
    System.out.printf(
        "| %s | %.2f | %.2f | %.1f | %.1f | %d |%n",
        each.name(),
        (end[0] - middle[0]) / repeats,
        middle[0] - start[0],
        repeats * (middle[0] - start[0]) / (end[0] - middle[0]),
        repeats * (middle[1] - start[1]) / (end[1] - middle[1]),
        points.stream().filter(SweepPoint::reused).count());
  }

  private static void compareWithClosedForm(List<SweepPoint> points) {
    double worst = 0;
    double share = 0;
    for (SweepPoint point : points) {
      double half = point.parameters().get("B") / 2;
      double[] exact =
          IntStream.range(0, 200)
              .mapToDouble(
                  k ->
                      (k / 40 * 2 + Math.abs(k % 40 - 20) + 1) * Math.hypot(1, half)
                          - (k % 40 - 20) * half)
              .sorted()
              .toArray();
      for (int i = 0; i < point.eigenvalues().length; i++) {
        double error = Math.abs(point.eigenvalues()[i] - exact[i]);
        worst = Math.max(worst, error);
        share = Math.max(share, error / point.errorEstimates()[i]);
      }
    }
    System.out.printf(
        "%nfock-darwin: the largest error is %.1e, and none is above %.2f of its estimate.%n",
        worst, share);
  }
}

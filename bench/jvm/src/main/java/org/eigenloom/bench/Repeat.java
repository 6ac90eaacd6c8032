package org.eigenloom.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.core.text.Json;
import org.eigenloom.io.problem.ProblemDocument;
import org.eigenloom.io.problem.ProblemReader;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.solve.Outcome;
import org.eigenloom.solve.SolveJob;
import org.eigenloom.solve.adaptive.AdaptiveBackend;

/** Solves one problem file again and again, and prints each solve's time and resident memory. */
public final class Repeat {
  private Repeat() {}

  private record BasisFigures(int basisSize, int epochs) {}

  /**
   * Takes the file, the tolerance, the least number of solves, the least seconds in all, and
   * "automatic" or "patches".
   */
  public static void main(String[] args) throws IOException {
    Supplier<BasisFigures> solve = solve(Path.of(args[0]), Double.parseDouble(args[1]), args[4]);
    int solves = Integer.parseInt(args[2]);
    long end = System.nanoTime() + (long) (1e9 * Double.parseDouble(args[3]));
    List<Double> seconds = new ArrayList<>();
    List<Double> megabytes = new ArrayList<>();
    BasisFigures last = new BasisFigures(0, 0);
    while (seconds.size() < solves || System.nanoTime() < end) {
      long start = System.nanoTime();
      last = solve.get();
      seconds.add(1e-9 * (System.nanoTime() - start));
      megabytes.add(residentMegabytes());
    }
    System.out.println(
        Json.write(
            Map.of(
                "basisSize",
                last.basisSize(),
                "epochs",
                last.epochs(),
                "seconds",
                seconds,
                "megabytes",
                megabytes)));
  }

  private static Supplier<BasisFigures> solve(Path file, double tolerance, String backend) {
    return switch (backend) {
      case "automatic" -> automatic(Problem.read(file), Solver.asStated().tolerance(tolerance));
      case "patches" ->
          onPatches(ProblemReader.read(ProblemDocument.read(file), Map.of()), tolerance);
      default -> throw new IllegalArgumentException("There is no backend " + backend + ".");
    };
  }

  private static Supplier<BasisFigures> automatic(Problem problem, Solver solver) {
    return () -> {
      Spectrum found = solver.solve(problem);
      return new BasisFigures(found.basisSize(), found.epochs());
    };
  }

  private static Supplier<BasisFigures> onPatches(ProblemStatement problem, double tolerance) {
    SolveJob job = problem.job(problem.request().within(tolerance, problem.request().timeLimit()));
    return () -> {
      Outcome found = new AdaptiveBackend().solve(job, step -> {});
      return new BasisFigures(found.basisSize(), found.epochs());
    };
  }

  private static double residentMegabytes() throws IOException {
    for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
      if (line.startsWith("VmRSS:")) {
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
      }
    }
    throw new IOException("The system does not tell the resident memory.");
  }
}

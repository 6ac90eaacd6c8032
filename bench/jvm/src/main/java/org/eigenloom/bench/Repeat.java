package org.eigenloom.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.core.text.Json;

/** Solves one problem file again and again, and prints each solve's time and resident memory. */
public final class Repeat {
  private Repeat() {}

  /** Takes the file, the tolerance, the least number of solves, and the least seconds in all. */
  public static void main(String[] args) throws IOException {
    Problem problem = Problem.read(Path.of(args[0]));
    Solver solver = Solver.asStated().tolerance(Double.parseDouble(args[1]));
    int solves = Integer.parseInt(args[2]);
    long end = System.nanoTime() + (long) (1e9 * Double.parseDouble(args[3]));
    List<Double> seconds = new ArrayList<>();
    List<Double> megabytes = new ArrayList<>();
    double[] eigenvalues = {};
    while (seconds.size() < solves || System.nanoTime() < end) {
      long start = System.nanoTime();
      eigenvalues = solver.solve(problem).eigenvalues();
      seconds.add(1e-9 * (System.nanoTime() - start));
      megabytes.add(residentMegabytes());
    }
    System.out.println(
        Json.write(Map.of("eigenvalues", eigenvalues, "seconds", seconds, "megabytes", megabytes)));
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

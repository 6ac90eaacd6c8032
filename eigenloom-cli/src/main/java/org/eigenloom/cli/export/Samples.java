package org.eigenloom.cli.export;

import java.util.List;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.io.saved.SavedSolution;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.result.integral.ModeSelection;
import org.eigenloom.solve.modes.Modes;

/**
 * Some modes of a solution at some points.
 *
 * @param saved the solution
 * @param modes the modes' indices
 * @param sites the points
 * @param values {@code [part][order][mode][point]}: the real and any imaginary part, of the value
 *     and of any derivative along each axis
 * @param inside whether each point lies in the domain
 */
public record Samples(
    SavedSolution saved, int[] modes, Sites sites, double[][][][] values, boolean[] inside) {
  /** The most points of a grid: 3,162 squared, or 215 cubed. */
  public static final int MOST_POINTS = 10_000_000;

  /** The most values and derivatives in one export, which take 800 MB. */
  public static final int MOST_VALUES = 100_000_000;

  /** The names of the coordinates. */
  public static final List<String> AXES = List.of("x", "y", "z");

  private static final int BATCH = 1 << 14;

  /** Evaluates the modes, with their gradients if asked. */
  public static Samples of(SavedSolution saved, int[] modes, Sites sites, boolean gradients) {
    Model model = saved.statement().model();
    int parts = model.isComplex() ? 2 : 1;
    int orders = gradients ? 1 + sites.dimension() : 1;
    long size = (long) parts * orders * modes.length * sites.count();
    if (size > MOST_VALUES) {
      throw new BadFile(
          "",
          0,
          "That is "
              + size
              + " values, and the limit is "
              + MOST_VALUES
              + ". Ask for fewer points, or for some --modes at a time.");
    }
    Samples samples =
        new Samples(
            saved,
            modes,
            sites,
            new double[parts][orders][modes.length][sites.count()],
            new boolean[sites.count()]);
    int first = 0;
    for (int[] chunk : ModeSelection.chunks(modes)) {
      Modes some = ModeSelection.of(saved.outcome().modes(), chunk);
      for (int start = 0; start < sites.count(); start += BATCH) {
        samples.fill(some, first, start);
      }
      first += chunk.length;
    }
    return samples;
  }

  private void fill(Modes some, int first, int start) {
    int count = Math.min(BATCH, sites.count() - start);
    double[][] points = new double[sites.dimension()][count];
    for (int axis = 0; axis < points.length; axis++) {
      for (int i = 0; i < count; i++) {
        points[axis][i] = sites.at(axis, start + i);
      }
    }
    Modes.Values found = some.evaluate(points);
    Extent extent = saved.statement().model().extent();
    for (int i = 0; i < count; i++) {
      inside[start + i] =
          found.inside()[i] || (extent instanceof Extent.Box box && holds(box, points, i));
    }
    for (int part = 0; part < values.length; part++) {
      for (int order = 0; order < orders(); order++) {
        double[][] source = (part == 0 ? found.real() : found.imaginary())[order];
        for (int mode = 0; mode < source.length; mode++) {
          System.arraycopy(source[mode], 0, values[part][order][first + mode], start, count);
        }
      }
    }
  }

  /** The basis ends where the modes have died away, but an infinite domain goes on. */
  private static boolean holds(Extent.Box box, double[][] points, int index) {
    for (int axis = 0; axis < points.length; axis++) {
      if (points[axis][index] < box.low()[axis] || points[axis][index] > box.high()[axis]) {
        return false;
      }
    }
    return true;
  }

  /** Returns 1, or with gradients one more than the dimension. */
  int orders() {
    return values[0].length;
  }

  /** Returns the name of a mode or of one part of it, such as u3 or u3_im. */
  String name(int mode, int part) {
    return "u" + (modes[mode] + 1) + (values.length == 1 ? "" : part == 0 ? "_re" : "_im");
  }
}

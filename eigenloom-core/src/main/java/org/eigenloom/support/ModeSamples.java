package org.eigenloom.support;

import java.util.regex.Pattern;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.solve.modes.Modes;

/**
 * Some modes of a solution at some points.
 *
 * @param saved the solution
 * @param modes the modes' indices
 * @param points the points
 * @param values {@code [part][order][mode][point]}: the real and any imaginary part, of the value
 *     and of any derivative along each axis
 * @param inside whether each point lies in the domain
 */
public record ModeSamples(
    SolutionView saved, int[] modes, SamplePoints points, double[][][][] values, boolean[] inside) {
  /** The most points of a grid: 3,162 squared, or 215 cubed. */
  public static final int MOST_POINTS = 10_000_000;

  /** The most values and derivatives in one export, which take 800 MB. */
  private static final int MOST_VALUES = 100_000_000;

  /** So many points are evaluated at once, which bounds the memory for derivatives. */
  private static final int BATCH = 1 << 14;

  /** The names that the exports give to anything but an axis of that name. */
  private static final Pattern TAKEN =
      Pattern.compile(
          "inside|n|eigenvalues|error_estimates|title|(length|energy)_unit|(du_d|axis_).+|u\\d*(_re|_im)?(_d.+)?");

  /** Evaluates the modes, with their gradients if asked. */
  public static ModeSamples of(
      SolutionView saved, int[] modes, SamplePoints points, boolean gradients) {

    int parts = saved.modes().isComplex() ? 2 : 1;
    int orders = gradients ? 1 + points.dimension() : 1;
    long size = (long) parts * orders * modes.length * points.count();
    if (size > MOST_VALUES) {
      String excess = "That is " + size + " values, and the limit is " + MOST_VALUES;
      throw BadFile.of("", excess + ". Ask for fewer points, or for some --modes at a time.");
    }
    double[][][][] values = new double[parts][orders][modes.length][points.count()];
    var samples = new ModeSamples(saved, modes, points, values, new boolean[points.count()]);
    int first = 0;
    for (int[] chunk : Modes.chunks(modes)) {
      Modes some = saved.modes().select(chunk);
      for (int start = 0; start < points.count(); start += BATCH) {
        samples.fill(some, first, start);
      }
      first += chunk.length;
    }
    return samples;
  }

  private void fill(Modes some, int first, int start) {
    int count = Math.min(BATCH, points.count() - start);
    double[][] batch = new double[points.dimension()][count];
    for (int axis = 0; axis < batch.length; axis++) {
      for (int i = 0; i < count; i++) {
        batch[axis][i] = points.at(axis, start + i);
      }
    }
    Modes.Values found = some.evaluate(batch);

    for (int i = 0; i < count; i++) {
      inside[start + i] = found.inside()[i] || saved.domain().isInBox(batch, i);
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

  /** Returns 1, or with gradients one more than the dimension. */
  public int orders() {
    return values[0].length;
  }

  /** Returns the name under which an axis is exported, which no other column or array has. */
  public String axisName(int axis) {
    String name = saved.domain().axes().get(axis);
    return TAKEN.matcher(name).matches() ? "axis_" + name : name;
  }

  /** Returns the name of a mode or of one part of it, such as u3 or u3_im. */
  public String name(int mode, int part) {
    return "u"
        + (saved.isSource() ? "" : modes[mode] + 1)
        + (values.length == 1 ? "" : part == 0 ? "_re" : "_im");
  }
}

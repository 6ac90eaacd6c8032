package org.eigenloom.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.solve.modes.Modes;

/**
 * One mode at the samples of a slice. Just outside the domain it is continued from inside, so that
 * colours and nodal lines run up to the outline that clips them.
 */
record Field(Slice slice, float[] real, float[] imaginary, double peak, double typical) {
  /** So many samples deep the field is continued. */
  private static final int DEPTH = 2;

  private static final int BATCH = 1 << 15;

  /** Samples all the given modes, each divided by a unit that keeps it within a float's range. */
  static List<Field> of(Modes modes, Slice slice, double unit) {
    double[][] points = slice.points();
    int size = points[0].length;
    float[][][] parts = new float[2][modes.count()][size];
    boolean[] inside = new boolean[size];
    for (int start = 0; start < size; start += BATCH) {
      double[][] batch = new double[points.length][];
      for (int axis = 0; axis < batch.length; axis++) {
        batch[axis] = Arrays.copyOfRange(points[axis], start, Math.min(size, start + BATCH));
      }
      Modes.Values values = modes.evaluate(batch);
      System.arraycopy(values.inside(), 0, inside, start, batch[0].length);
      for (int mode = 0; mode < modes.count(); mode++) {
        narrow(values.real()[0][mode], unit, parts[0][mode], start);
        if (values.imaginary().length > 0) {
          narrow(values.imaginary()[0][mode], unit, parts[1][mode], start);
        }
      }
    }
    List<int[]> rim = rim(inside, slice.count(0));
    List<Field> fields = new ArrayList<>();
    for (int mode = 0; mode < modes.count(); mode++) {
      fields.add(of(slice, parts[0][mode], parts[1][mode]));
      extend(parts[0][mode], rim);
      extend(parts[1][mode], rim);
    }
    return fields;
  }

  private static Field of(Slice slice, float[] real, float[] imaginary) {
    double peak = 0;
    double mass = 0;
    double fourth = 0;
    for (int i = 0; i < real.length; i++) {
      double square = (double) real[i] * real[i] + (double) imaginary[i] * imaginary[i];
      peak = square > peak ? square : peak;
      mass += square;
      fourth += square * square;
    }
    return new Field(
        slice, real, imaginary, Math.sqrt(peak), mass > 0 ? Math.sqrt(fourth / mass) : 0);
  }

  double magnitude(int index) {
    return Math.sqrt(
        (double) real[index] * real[index] + (double) imaginary[index] * imaginary[index]);
  }

  private static void narrow(double[] values, double unit, float[] target, int start) {
    for (int i = 0; i < values.length; i++) {
      target[start + i] = (float) (values[i] / unit);
    }
  }

  /** Lists the samples next to the domain, layer by layer, each with its known neighbours. */
  private static List<int[]> rim(boolean[] inside, int columns) {
    List<int[]> rim = new ArrayList<>();
    for (int layer = 0; layer < DEPTH; layer++) {
      boolean[] known = inside.clone();
      for (int i = 0; i < known.length; i++) {
        if (!known[i]) {
          int[] entry = neighbours(known, i, columns);
          inside[i] = entry.length > 1;
          if (inside[i]) {
            rim.add(entry);
          }
        }
      }
    }
    return rim;
  }

  private static int[] neighbours(boolean[] known, int index, int columns) {
    int[] entry = {index, 0, 0, 0, 0};
    int count = 1;
    int column = index % columns;
    for (int other :
        new int[] {
          index - columns,
          index + columns,
          column > 0 ? index - 1 : -1,
          column + 1 < columns ? index + 1 : -1
        }) {
      if (other >= 0 && other < known.length && known[other]) {
        entry[count++] = other;
      }
    }
    return Arrays.copyOf(entry, count);
  }

  private static void extend(float[] values, List<int[]> rim) {
    for (int[] entry : rim) {
      for (int k = 1; k < entry.length; k++) {
        values[entry[0]] += values[entry[k]] / (entry.length - 1);
      }
    }
  }
}

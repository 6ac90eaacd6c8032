package org.eigenloom.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.support.ModeSamples;
import org.eigenloom.support.SamplePoints;
import org.eigenloom.support.SolutionView;

/**
 * One mode at the samples of a slice. Just outside the domain it is continued from inside, so that
 * colours and nodal lines run up to the outline that clips them.
 */
record SliceSamples(SliceGrid slice, float[] real, float[] imaginary, double peak, double typical) {
  /** So many samples deep the field is continued. */
  private static final int DEPTH = 2;

  /** Samples all the given modes, each divided by a unit that keeps it within a float's range. */
  static List<SliceSamples> of(SolutionView saved, int[] modes, SliceGrid slice, double unit) {
    ModeSamples samples =
        ModeSamples.of(saved, modes, new SamplePoints.Listed(slice.points()), false);
    double[][][][] parts = samples.values();
    List<int[]> rim = rim(samples.inside(), slice.count(0));
    List<SliceSamples> fields = new ArrayList<>();
    for (int mode = 0; mode < modes.length; mode++) {
      float[] real = narrow(parts[0][0][mode], unit);
      float[] imaginary =
          parts.length > 1 ? narrow(parts[1][0][mode], unit) : new float[real.length];
      fields.add(of(slice, real, imaginary));
      extend(real, rim);
      extend(imaginary, rim);
    }
    return fields;
  }

  private static SliceSamples of(SliceGrid slice, float[] real, float[] imaginary) {
    double peak = 0;
    double mass = 0;
    double fourth = 0;
    for (int i = 0; i < real.length; i++) {
      double square = (double) real[i] * real[i] + (double) imaginary[i] * imaginary[i];
      peak = square > peak ? square : peak;
      mass += square;
      fourth += square * square;
    }
    return new SliceSamples(
        slice, real, imaginary, Math.sqrt(peak), mass > 0 ? Math.sqrt(fourth / mass) : 0);
  }

  double magnitude(int index) {
    return Math.sqrt(
        (double) real[index] * real[index] + (double) imaginary[index] * imaginary[index]);
  }

  private static float[] narrow(double[] values, double unit) {
    float[] narrow = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      narrow[i] = (float) (values[i] / unit);
    }
    return narrow;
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
    int left = column > 0 ? index - 1 : -1;
    int right = column + 1 < columns ? index + 1 : -1;
    for (int other : new int[] {index - columns, index + columns, left, right}) {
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

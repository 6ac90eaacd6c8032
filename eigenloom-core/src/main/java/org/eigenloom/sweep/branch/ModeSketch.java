package org.eigenloom.sweep.branch;

import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.modes.Modes;

/**
 * Modes to two digits on a lattice: enough to recognise them at the next point of a sweep, and
 * small enough to keep for every point.
 *
 * @param lattice where they were sampled
 * @param units the size of one step of each mode's entries
 * @param real the real parts, mode after mode
 * @param imaginary the imaginary parts, or none
 */
public record ModeSketch(SampleLattice lattice, double[] units, byte[] real, byte[] imaginary) {
  /** The sketch of no modes. */
  public static final ModeSketch NONE =
      new ModeSketch(new SampleLattice(new double[0][]), new double[0], new byte[0], new byte[0]);

  /** Sketches the modes of a solve. */
  public static ModeSketch of(Model model, Modes modes) {
    if (modes.count() == 0) {
      return NONE;
    }
    SampleLattice lattice = SampleLattice.around(model, modes);
    try (Arena arena = new Arena()) {
      return of(lattice, lattice.sample(model, modes, arena));
    }
  }

  /** Rounds samples, which have one column for each mode. */
  public static ModeSketch of(SampleLattice lattice, Dense samples) {
    Matrix imaginary = samples.imaginary();
    double[][] parts = {
      samples.real().toArray(), imaginary == null ? new double[0] : imaginary.toArray()
    };
    int rows = samples.rows();
    double[] units = new double[samples.columns()];
    byte[][] rounded = {new byte[parts[0].length], new byte[parts[1].length]};
    for (int mode = 0; mode < units.length; mode++) {
      double largest = Double.MIN_NORMAL;
      for (double[] part : parts) {
        for (int i = mode * rows; i < Math.min(part.length, (mode + 1) * rows); i++) {
          largest = Math.abs(part[i]) > largest ? Math.abs(part[i]) : largest;
        }
      }
      units[mode] = largest / Byte.MAX_VALUE;
      for (int k = 0; k < parts.length; k++) {
        for (int i = mode * rows; i < Math.min(parts[k].length, (mode + 1) * rows); i++) {
          rounded[k][i] = (byte) Math.rint(parts[k][i] / units[mode]);
        }
      }
    }
    return new ModeSketch(lattice, units, rounded[0], rounded[1]);
  }

  /** Returns the samples, with one column for each mode. */
  Dense samples(Arena arena) {
    Dense samples =
        new Dense(expand(real, arena), imaginary.length == 0 ? null : expand(imaginary, arena));
    samples.scaleColumns(units);
    return samples;
  }

  private Matrix expand(byte[] part, Arena arena) {
    double[] entries = new double[part.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = part[i];
    }
    return arena.of(lattice.size(), units.length, entries);
  }
}

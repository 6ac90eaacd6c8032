package org.eigenloom.result.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.NetworkModes;
import org.eigenloom.solve.modes.PatchModes;
import org.eigenloom.solve.modes.PatchPiece;

/** Picks some of a solve's modes, so that the others cost neither time nor memory. */
public final class ModeSelection {
  /** So many modes at a time cost little more than the network's features, and little memory. */
  private static final int CHUNK = 32;

  private ModeSelection() {}

  /** Returns the modes with the given indices, in that order. */
  public static Modes of(Modes modes, int... indices) {
    if (Arrays.equals(indices, IntStream.range(0, modes.count()).toArray())) {
      return modes;
    }
    if (modes instanceof NetworkModes whole) {
      double[] weights = columns(whole.weights(), whole.network().width(), modes.count(), indices);
      return new NetworkModes(
          whole.box(), whole.grid(), whole.frame(), whole.network(), whole.envelopes(), weights);
    }
    List<PatchPiece> pieces = new ArrayList<>();
    for (PatchPiece piece : ((PatchModes) modes).pieces()) {
      int rows = piece.basis().size();
      double[] real = columns(piece.real(), rows, modes.count(), indices);
      double[] imaginary = columns(piece.imaginary(), rows, modes.count(), indices);
      pieces.add(new PatchPiece(piece.patch(), piece.basis(), real, imaginary));
    }
    return new PatchModes(pieces);
  }

  /** Splits a list of indices into runs that can be handled at once. */
  public static List<int[]> chunks(int[] indices) {
    List<int[]> chunks = new ArrayList<>();
    for (int start = 0; start < indices.length; start += CHUNK) {
      chunks.add(Arrays.copyOfRange(indices, start, Math.min(indices.length, start + CHUNK)));
    }
    return chunks;
  }

  /** Picks columns from each of any number of matrices that lie end to end. */
  private static double[] columns(double[] entries, int rows, int columns, int[] indices) {
    int matrices = entries.length / rows / columns;
    double[] picked = new double[matrices * indices.length * rows];
    for (int k = 0; k < matrices * indices.length; k++) {
      int column = k / indices.length * columns + indices[k % indices.length];
      System.arraycopy(entries, column * rows, picked, k * rows, rows);
    }
    return picked;
  }
}

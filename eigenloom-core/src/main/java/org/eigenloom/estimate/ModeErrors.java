package org.eigenloom.estimate;

import java.util.Arrays;
import org.eigenloom.core.linalg.Vectors;

/**
 * How well the eigenfunctions of a result are known.
 *
 * @param l2 an estimate of each one's distance from an exact eigenfunction, in the norm of the
 *     density; NaN where there is none
 * @param gaps the distance from its eigenvalue to the nearest other level, returned or not
 * @param multiple whether it is taken to share its level, so that the exact eigenfunction is the
 *     nearest one in the eigenspace
 */
public record ModeErrors(double[] l2, double[] gaps, boolean[] multiple) {
  /** Two normalised functions are no further apart than this, given the better phase. */
  public static final double UNDETERMINED = Math.sqrt(2);

  /** Returns no knowledge of so many functions. */
  public static ModeErrors unknown(int count) {
    return new ModeErrors(
        Vectors.filled(count, Double.NaN), Vectors.filled(count, Double.NaN), new boolean[count]);
  }

  /** Returns those of the functions from one index up to another. */
  public ModeErrors range(int from, int to) {
    return new ModeErrors(
        Arrays.copyOfRange(l2, from, to),
        Arrays.copyOfRange(gaps, from, to),
        Arrays.copyOfRange(multiple, from, to));
  }

  /**
   * Returns the errors of another subspace's Ritz functions for the same levels. An eigenvalue's
   * error is what its function has of higher levels less what it has of lower ones, and the latter
   * is at most those levels' own errors. So twice the sum up to it bounds both.
   *
   * @param energyErrors the errors of that subspace's eigenvalues
   */
  public ModeErrors forEnergyErrors(double[] energyErrors) {
    ModeErrors other = range(0, energyErrors.length);
    double sum = 0;
    for (int i = 0; i < energyErrors.length; i++) {
      sum += energyErrors[i];
      other.l2[i] = Math.min(UNDETERMINED, l2[i] + Math.sqrt(2 * sum / gaps[i]));
    }
    return other;
  }
}

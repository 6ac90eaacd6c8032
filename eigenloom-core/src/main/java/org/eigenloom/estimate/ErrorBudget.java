package org.eigenloom.estimate;

import java.util.List;
import java.util.function.Function;
import org.eigenloom.core.linalg.Vectors;

/**
 * One patch's part in the error estimate of each mode, by cause, with the safety factors applied.
 *
 * @param change what the larger subspace changes, without a factor
 * @param basis the error of the coarse subspace, from that change
 * @param quadrature from the change with the finer rule
 * @param oscillation from coefficients that vary faster than the basis
 * @param truncation from truncating an infinite domain
 * @param rounding what no refinement removes
 * @param cancellation the size of the rounding error in the patch's matrices
 * @param energy the sum of the sizes of the mode's kinetic, potential and mass terms here
 * @param rough whether a coefficient is far from smooth here
 */
public record ErrorBudget(
    double[] change,
    double[] basis,
    double[] quadrature,
    double[] oscillation,
    double[] truncation,
    double[] rounding,
    double[] cancellation,
    double[] energy,
    boolean rough) {
  /** Returns the part that refining this patch lowers. */
  public double local(int mode) {
    return basis[mode] + quadrature[mode] + oscillation[mode];
  }

  /** Returns one cause, such as {@code ErrorBudget::rounding}, summed over some patches. */
  public static double[] total(List<ErrorBudget> patches, Function<ErrorBudget, double[]> cause) {
    double[] total = new double[patches.get(0).change.length];
    for (ErrorBudget patch : patches) {
      total = Vectors.step(total, 1, cause.apply(patch));
    }
    return total;
  }

  /** Returns a budget of zeros for so many modes. */
  public static ErrorBudget empty(int modes) {
    return new ErrorBudget(
        new double[modes],
        new double[modes],
        new double[modes],
        new double[modes],
        new double[modes],
        new double[modes],
        new double[modes],
        new double[modes],
        false);
  }

  /** Writes one mode's budget into its place in another. */
  public void copy(int mode, ErrorBudget target, int place) {
    List<double[]> causes = causes();
    for (int cause = 0; cause < causes.size(); cause++) {
      target.causes().get(cause)[place] = causes.get(cause)[mode];
    }
  }

  /** Returns this budget with or without a rough coefficient. */
  public ErrorBudget withRough(boolean value) {
    return new ErrorBudget(
        change, basis, quadrature, oscillation, truncation, rounding, cancellation, energy, value);
  }

  private List<double[]> causes() {
    return List.of(
        change, basis, quadrature, oscillation, truncation, rounding, cancellation, energy);
  }
}

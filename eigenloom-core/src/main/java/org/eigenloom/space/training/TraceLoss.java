package org.eigenloom.space.training;

import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Lapack;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.space.network.ArrayKernels;

/**
 * trace(B^-1 A) for the stiffness A and mass B of k trial functions. Its minimum is the sum of the
 * k lowest eigenvalues.
 *
 * <p>At the start the functions are nearly dependent, so a loss formed from B would be noise. They
 * are orthonormalised by QR first, which leaves the loss as it is and makes B the identity.
 */
public final class TraceLoss implements Loss {

  /**
   * The coefficients at the points, each times the quadrature weight.
   *
   * @param mass the density
   * @param potential the potential
   * @param diffusion one array for a scalar, or the d x d entries of a matrix, row by row
   */
  public record Weights(double[] mass, double[] potential, double[][] diffusion) {}

  private final Weights weights;
  private final EnvelopeMixing mixing;
  private final int points;
  private final double[] rootMass;
  private final double[][] jet;
  private final double[] work;
  private final Matrix functions;
  private final Matrix applied;
  private final Matrix appliedValues;
  private final Matrix weighted;
  private final Matrix factor;
  private final Matrix stiffness;

  /** Prepares the loss of so many functions, for envelopes given as {@code [order][point]}. */
  public TraceLoss(Weights weights, List<double[][]> envelopes, int count, Arena arena) {
    this.weights = weights;
    mixing = new EnvelopeMixing(envelopes);
    points = weights.mass().length;
    rootMass = Vectors.roots(weights.mass());
    jet = new double[envelopes.get(0).length][points];
    work = new double[points];
    functions = arena.blank(jet.length * points, count);
    applied = arena.blank(jet.length * points, count);
    appliedValues = applied.rowBlock(0, points);
    weighted = arena.blank(points, count);
    factor = arena.blank(count, count);
    stiffness = arena.blank(count, count);
  }

  @Override
  public double differentiate(Matrix outputs) {
    mixing.mix(outputs, functions);
    weigh(rootMass);
    factor.fill(0);
    Lapack.absorb(factor, weighted, false);
    Blas.solveRight(functions, factor, Op.N);
    applyStiffness();
    Blas.gemm(1, functions, Op.T, applied, Op.N, 0, stiffness);
    weigh(weights.mass());
    // For U = Q R with orthonormal Q, the derivative is 2 (A Q - B Q Q' A Q) R^-T.
    appliedValues.gemm(-1, weighted, stiffness, 1);
    Blas.add(0, factor, 0.5, factor);
    Blas.solveRight(applied, factor, Op.T);
    mixing.unmix(applied, outputs);
    double trace = 0;
    for (int s = 0; s < stiffness.rows(); s++) {
      trace += stiffness.get(s, s);
    }
    return trace;
  }

  private void weigh(double[] factors) {
    for (int s = 0; s < functions.columns(); s++) {
      functions.read(0, s, work, points);
      ArrayKernels.multiply(work, factors, points);
      weighted.write(s, work);
    }
  }

  private void applyStiffness() {
    int dimension = jet.length - 1;
    double[][] diffusion = weights.diffusion();
    for (int s = 0; s < functions.columns(); s++) {
      for (int order = 0; order < jet.length; order++) {
        functions.read(order * points, s, jet[order], points);
      }
      ArrayKernels.product(work, weights.potential(), jet[0], points);
      applied.write(0, s, work, points);
      for (int i = 0; i < dimension; i++) {
        boolean scalar = diffusion.length == 1;
        ArrayKernels.product(
            work, diffusion[i * (scalar ? 0 : dimension)], jet[scalar ? 1 + i : 1], points);
        for (int j = 1; j < dimension && !scalar; j++) {
          ArrayKernels.addProduct(work, diffusion[i * dimension + j], jet[1 + j], points);
        }
        applied.write((1 + i) * points, s, work, points);
      }
    }
  }
}

package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.HermitianFactor;
import org.eigenloom.core.linalg.Vectors;

/**
 * One side's part in the symmetric interior penalty form of a face (Nitsche, 1971; Arnold, 1982),
 * which is jump' flux + flux' jump with both summed over the sides. A Dirichlet wall is a face with
 * one side.
 *
 * <p>Each side's penalty is its penalty weight times its trace constant. The fluxes are averaged
 * with the other side's share of that, and the face's is the harmonic combination (Dryja, 2003), so
 * the form is definite whatever the contrast in size or diffusion.
 *
 * @param jump the side's values, with its sign
 * @param numericalFlux half the penalty times the jump, less the side's part of the mean flux
 */
record NitscheTerms(Dense jump, Dense numericalFlux) {

  /** The form is definite above 1; the margin covers a roughly known trace constant. */
  private static final double PENALTY = 3;

  /** Enough power steps to know the trace constant within a quarter. */
  private static final int POWER_STEPS = 6;

  /** Returns the part of each of a face's one or two sides, given their trace constants. */
  static List<NitscheTerms> of(List<FaceTrace> traces, double[] constants, Arena arena) {
    int points = traces.get(0).values().rows();
    boolean complex = false;
    for (FaceTrace trace : traces) {
      complex |= trace.flux().isComplex();
    }
    List<NitscheTerms> parts = new ArrayList<>();
    for (int side = 0; side < traces.size(); side++) {
      FaceTrace own = traces.get(side);
      double sign = side == 0 ? 1 : -1;

      double[] penalties = new double[points];
      double[] shares = new double[points];
      for (int i = 0; i < points; i++) {
        double mine = constants[side] * own.penaltyWeight()[i];
        double other =
            traces.size() == 1 ? 0 : constants[1 - side] * traces.get(1 - side).penaltyWeight()[i];
        double share = traces.size() == 1 ? 1 : mine + other > 0 ? other / (mine + other) : 0.5;

        penalties[i] = sign * PENALTY / 2 * share * mine;
        shares[i] = -sign * share;
      }
      Dense numericalFlux = Dense.zeros(points, own.values().columns(), complex, arena);
      try (Arena scratch = new Arena()) {
        numericalFlux.add(1, own.values().scaledRows(penalties, scratch));
        numericalFlux.add(1, own.flux().scaledRows(shares, scratch));
      }
      Dense jump =
          side == 0 ? own.values() : own.values().scaledRows(Vectors.filled(points, -1), arena);
      parts.add(new NitscheTerms(jump, numericalFlux));
    }
    return parts;
  }

  /** Adds up, in the first part, the parts of functions that live on both sides. */
  static NitscheTerms sum(List<NitscheTerms> parts) {
    NitscheTerms sum = parts.get(0);
    if (parts.size() == 2) {
      sum.jump.add(1, parts.get(1).jump);
      sum.numericalFlux.add(1, parts.get(1).numericalFlux);
    }
    return sum;
  }

  /** Adds the form between this side's functions and another's. */
  void addTo(Dense block, NitscheTerms other) {
    block.gemm(1, jump, Op.T, other.numericalFlux, Op.N, 1);
    block.gemm(1, numericalFlux, Op.T, other.jump, Op.N, 1);
  }

  /**
   * Returns the largest ratio of flux^2 / penalty weight on a patch's faces to its kinetic energy.
   */
  static double traceConstant(List<FaceTrace> traces, Dense kinetic) {
    if (traces.isEmpty()) {
      return 0;
    }
    try (Arena arena = new Arena()) {
      List<Dense> fluxes = new ArrayList<>();
      for (FaceTrace trace : traces) {
        fluxes.add(trace.flux().scaledRows(Vectors.inverseRoots(trace.penaltyWeight()), arena));
      }
      HermitianFactor root = regularRoot(kinetic, arena);
      Dense vector = Dense.zeros(kinetic.rows(), 1, kinetic.isComplex(), arena);
      for (int i = 0; i < vector.rows(); i++) {
        // Any start will do that has a part along every eigenvector.
        vector.real().set(i, 0, i * i * 0.618 % 1 - 0.5);
      }
      double constant = 0;
      for (int step = 0; step < POWER_STEPS; step++) {
        vector.scaleColumns(Vectors.inverseRoots(vector.dots(vector)));
        root.backward(vector);
        Dense image = Dense.zeros(vector.rows(), 1, vector.isComplex(), arena);
        for (Dense flux : fluxes) {
          image.gemm(1, flux, Op.T, flux.times(vector, arena), Op.N, 1);
        }
        root.forward(image);
        constant = Math.sqrt(image.dots(image)[0]);
        if (constant == 0) {
          break;
        }
        vector = image;
      }
      return constant;
    }
  }

  /**
   * Adds a growing share of the diagonal until the matrix is definite. The constant function has no
   * kinetic energy and no flux, so its entry may be anything.
   */
  private static HermitianFactor regularRoot(Dense kinetic, Arena arena) {
    double[] diagonal = kinetic.diagonal();
    Dense copy = kinetic.copy(arena);
    for (double margin = 1e-13; margin < 1; margin *= 1000) {
      for (int i = 0; i < diagonal.length; i++) {
        double entry = diagonal[i] > 0 ? diagonal[i] * (1 + margin) : diagonal[diagonal.length - 1];
        copy.real().set(i, i, entry);
      }
      HermitianFactor root = HermitianFactor.definite(copy);
      if (root != null) {
        return root;
      }
      copy.copyFrom(kinetic);
    }
    throw new ArithmeticException("A patch's kinetic energy is not positive.");
  }
}

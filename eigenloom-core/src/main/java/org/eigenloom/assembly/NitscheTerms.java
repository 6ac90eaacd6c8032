package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.HermitianFactor;
import org.eigenloom.core.linalg.Vectors;

/**
 * One side's part in the hybridised symmetric interior penalty form of a face (Nitsche, 1971;
 * Egger, 2009). A Dirichlet wall is a face with one side.
 *
 * <p>A side with values u, outward flux f and penalty t has the impedance trace u - f / t. The form
 * is p |jump of those traces|^2 - sum of |f|^2 / t, where 1 / p is the sum of the sides' 1 / t.
 * That is Nitsche's form with weighted fluxes (Dryja, 2003), less a term in the flux's jump. It is
 * definite whatever the contrast in size or diffusion, and the sides meet in one number a point.
 *
 * @param trace the impedance trace, times the root of p
 * @param flux the flux, over the root of t
 */
record NitscheTerms(Dense trace, Dense flux) {

  /** The form is definite above 1; the margin covers a roughly known trace constant. */
  private static final double PENALTY = 3;

  /** Enough power steps to know the trace constant within a quarter. */
  private static final int POWER_STEPS = 6;

  /** Returns the part of each of a face's one or two sides, given their trace constants. */
  static List<NitscheTerms> of(List<FaceTrace> traces, double[] constants, Arena arena) {
    int points = traces.get(0).values().rows();
    double[][] penalties = new double[traces.size()][];
    double[] harmonic = new double[points];
    boolean complex = false;
    for (int side = 0; side < penalties.length; side++) {
      complex |= traces.get(side).flux().isComplex();
      penalties[side] = Vectors.scaled(PENALTY * constants[side], traces.get(side).penaltyWeight());
      for (int i = 0; i < points; i++) {
        harmonic[i] += 1 / penalties[side][i];
      }
    }
    double[] roots = Vectors.inverseRoots(harmonic);
    List<NitscheTerms> parts = new ArrayList<>();
    for (int side = 0; side < penalties.length; side++) {
      FaceTrace own = traces.get(side);
      double[] inverse = Vectors.inverseRoots(penalties[side]);
      Dense flux = own.flux().scaledRows(inverse, arena);
      Dense trace = Dense.zeros(points, flux.columns(), complex, arena);
      try (Arena scratch = new Arena()) {
        trace.add(1, own.values().scaledRows(roots, scratch));
        trace.add(-1, flux.scaledRows(Vectors.product(roots, inverse), scratch));
      }
      parts.add(new NitscheTerms(trace, flux));
    }
    return parts;
  }

  /** Returns the jump of the traces of functions that live on all sides, in the first part. */
  static Dense jump(List<NitscheTerms> parts) {
    Dense jump = parts.get(0).trace;
    if (parts.size() == 2) {
      jump.add(-1, parts.get(1).trace);
    }
    return jump;
  }

  /** Adds the terms between this side's own functions to an upper triangle. */
  void addTo(Dense block) {
    block.addGram(1, trace);
    block.addGram(-1, flux);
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

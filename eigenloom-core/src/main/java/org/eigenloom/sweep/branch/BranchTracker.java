package org.eigenloom.sweep.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.HermitianFactor;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.NetworkModes;
import org.eigenloom.solve.modes.PatchModes;
import org.eigenloom.solve.modes.PatchPiece;
import org.eigenloom.solve.modes.ProductModes;

/**
 * The branches at one point of a sweep. Each mode continues the branch of the previous point that
 * it overlaps most, and is turned so that the overlap is positive. Where eigenvalues coincide, the
 * modes are the previous ones projected on their common eigenspace, which carries the branches
 * through a crossing that a point hits exactly. A mode like none before it starts a new branch.
 *
 * @param labels the branch of each level, counted from 0
 * @param multiplets for each level, the first level with the same eigenvalue
 * @param sketch the modes after they were turned
 * @param used how many labels have been given out
 */
public record BranchTracker(int[] labels, int[] multiplets, ModeSketch sketch, int used) {
  /** What precedes the first point. */
  public static final BranchTracker NONE =
      new BranchTracker(new int[0], new int[0], ModeSketch.NONE, 0);

  /** The least squared overlap that continues a branch; below a half, for coarse steps. */
  private static final double ALIKE = 0.3;

  /** Modes whose eigenvalues are within so many estimates of each other may be mixed. */
  private static final double MIXED = 10;

  /** This share of the Gram matrix's diagonal covers the rounding of sketches. */
  private static final double NOISE = 1e-4;

  /** Levels further apart than this share of their size stay apart, however poor the estimates. */
  private static final double APART = 1e-3;

  /** A projection shorter than this gives no direction. */
  private static final double SHORT = 1e-3;

  /** Returns these branches with new labels starting at a later number. */
  public BranchTracker after(int given) {
    return new BranchTracker(labels, multiplets, sketch, given);
  }

  /** Returns the branches at the next point. */
  public BranchTracker next(double[] values, double[] estimates, ModeSketch modes) {
    if (values.length == 0) {
      return NONE.after(used);
    }
    int[] groups = multiplets(values, estimates);
    try (Arena arena = new Arena()) {
      Dense samples = modes.samples(arena);
      Dense overlaps = overlaps(modes.lattice(), samples, arena);
      int[] parents = match(overlaps, groups);
      int[] next = new int[parents.length];
      int given = used;
      for (int level = 0; level < next.length; level++) {
        next[level] = parents[level] < 0 ? given++ : labels[parents[level]];
      }
      Dense turned = samples.times(turning(overlaps, parents, groups, arena), arena);
      return new BranchTracker(next, groups, ModeSketch.of(modes.lattice(), turned), given);
    }
  }

  /** Turns the modes of another solve of this point so that they are those of the branches. */
  public Modes align(Model model, Modes modes) {
    if (modes.count() != labels.length || labels.length == 0 || modes instanceof NetworkModes) {
      return modes;
    }
    try (Arena arena = new Arena()) {
      Dense samples = sketch.lattice().sample(model, modes, arena);
      Dense overlaps = overlaps(sketch.lattice(), samples, arena);
      Dense admissible = samples.isComplex() ? overlaps : Dense.of(overlaps.real());
      Dense turning = turning(admissible, Eigenpairs.run(0, labels.length), multiplets, arena);
      if (modes instanceof ProductModes products) {
        return products.times(turning);
      }
      List<PatchPiece> pieces = new ArrayList<>();
      for (PatchPiece piece : ((PatchModes) modes).pieces()) {
        Dense turned = piece.coefficients(arena).times(turning, arena);
        pieces.add(PatchPiece.of(piece.patch(), piece.basis(), turned));
      }
      return new PatchModes(pieces);
    }
  }

  private static int[] multiplets(double[] values, double[] estimates) {
    double[] scales = Request.scales(values);
    int[] groups = new int[values.length];
    for (int i = 1; i < groups.length; i++) {
      double doubt = Math.min(MIXED * (estimates[i] + estimates[i - 1]), APART * scales[i]);
      groups[i] = values[i] - values[i - 1] <= doubt ? groups[i - 1] : i;
    }
    return groups;
  }

  /**
   * Expresses each of these modes in others by least squares, which needs neither the density nor
   * an accurate rule. A column of the result has about unit length if the others hold its mode.
   */
  private Dense overlaps(SampleLattice lattice, Dense samples, Arena arena) {
    if (labels.length == 0) {
      return Dense.zeros(samples.columns(), 0, false, arena);
    }
    Dense before = lattice.resample(sketch.lattice(), sketch.samples(arena), arena);
    Dense gram = samples.adjointTimes(samples, arena);
    double[] lengths = gram.diagonal();
    for (int i = 0; i < lengths.length; i++) {
      gram.real().set(i, i, lengths[i] * (1 + NOISE) + Double.MIN_NORMAL);
      lengths[i] = Math.sqrt(lengths[i]);
    }
    boolean complex = samples.isComplex() || before.isComplex();
    Dense overlaps = Dense.zeros(samples.columns(), labels.length, complex, arena);
    HermitianFactor root = HermitianFactor.definite(gram);
    if (root != null) {
      overlaps.gemm(1, samples, Op.T, before, Op.N, 0);
      root.forward(overlaps);
      root.backward(overlaps);
    }
    double[] squares = before.dots(before);
    overlaps.scaleColumns(Arrays.stream(squares).map(s -> s > 0 ? 1 / Math.sqrt(s) : 0).toArray());
    return overlaps.scaledRows(lengths, arena);
  }

  /** Returns the level that each one continues, or -1. The largest overlaps are served first. */
  private int[] match(Dense overlaps, int[] groups) {
    // Squared overlaps with each new multiplet: of each old level, and of each old multiplet.
    double[][] shares = new double[labels.length][groups.length];
    double[][] between = new double[labels.length][groups.length];
    Matrix imaginary = overlaps.imaginary();
    List<int[]> pairs = new ArrayList<>();
    for (int parent = 0; parent < labels.length; parent++) {
      for (int level = 0; level < groups.length; level++) {
        double re = overlaps.real().get(level, parent);
        double im = imaginary == null ? 0 : imaginary.get(level, parent);
        shares[parent][groups[level]] += re * re + im * im;
        between[multiplets[parent]][groups[level]] += re * re + im * im;
      }
    }
    for (int parent = 0; parent < labels.length; parent++) {
      for (int level = 0; level < groups.length; level++) {
        if (between[multiplets[parent]][level] >= ALIKE) {
          pairs.add(new int[] {parent, level});
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -shares[pair[0]][pair[1]]));
    int[] parents = new int[groups.length];
    Arrays.fill(parents, -1);
    int[] free = Eigenpairs.run(0, groups.length);
    boolean[] taken = new boolean[labels.length];
    for (int[] pair : pairs) {
      int level = free[pair[1]];
      if (!taken[pair[0]] && level < groups.length && groups[level] == pair[1]) {
        taken[pair[0]] = true;
        parents[level] = pair[0];
        free[pair[1]]++;
      }
    }
    for (int first = 0; first < groups.length; first++) {
      Arrays.sort(parents, first, Math.max(first, free[first]));
    }
    return parents;
  }

  /** Returns the unitary matrix that brings each multiplet's modes nearest to their parents. */
  private static Dense turning(Dense overlaps, int[] parents, int[] groups, Arena arena) {
    Dense turning = Dense.zeros(groups.length, groups.length, overlaps.isComplex(), arena);
    for (int first = 0, end = 0; first < groups.length; first = end) {
      while (end < groups.length && groups[end] == first) {
        end++;
      }
      int size = end - first;
      Dense block = turning.block(first, first, size, size);
      for (int j = 0; j < size; j++) {
        Dense column = block.columnBlock(j, 1);
        if (parents[first + j] >= 0) {
          column.copyFrom(overlaps.block(first, parents[first + j], size, 1));
        }
        for (int unit = 0; !orthonormalise(column, block.columnBlock(0, j), arena); unit++) {
          column.real().set(unit % size, 0, 1);
        }
      }
    }
    return turning;
  }

  /** Gram-Schmidt, twice. Returns false, and zeroes the column, if too little of it is left. */
  private static boolean orthonormalise(Dense column, Dense earlier, Arena arena) {
    for (int pass = 0; pass < 2 && earlier.columns() > 0; pass++) {
      column.gemm(-1, earlier, earlier.adjointTimes(column, arena), 1);
    }
    double length = Math.sqrt(column.dots(column)[0]);
    column.scaleColumns(new double[] {length < SHORT ? 0 : 1 / length});
    return !(length < SHORT);
  }
}

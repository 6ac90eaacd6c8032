package org.eigenloom.sweep.reduced;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.estimate.FineForms;
import org.eigenloom.estimate.QuadratureCheck;
import org.eigenloom.estimate.TruncationError;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.adaptive.AdaptiveBackend;

/**
 * The errors of the patches themselves, for any combination of a projection's functions. As in a
 * solve, they come from the distance to the coarse subspace and from the artificial walls, for each
 * problem. Those of quadrature, oscillation and rounding are measured on the finer rule where the
 * matrices were assembled, which is at the extremes of the stretch, and the largest holds for all.
 */
final class ReducedEstimate {
  /** So many modes beyond those wanted are inspected too, in case their order is wrong. */
  private static final int GUARDS = 2;

  /** A solve's factor for a change between two levels. */
  private static final double SAFETY = 5;

  /** Its factor where a coefficient is rough. */
  private static final double SLOW_SAFETY = 25;

  /**
   * A solve's result is from the coarse subspace and ours from the fine one, which is better by the
   * change itself. Where the coefficients fall off fast, less than a fifth of that is left.
   */
  private static final double FAST_SAFETY = 2;

  /** The relative rounding error of a mode's energy. */
  private static final double ROUNDING = 1e-14;

  private final ReducedPencil projection;
  private final Exterior exterior;
  private final int count;
  private final Dense tails;
  private final List<TruncationError> cuts;
  private double largestTail = Double.MIN_NORMAL;
  private double largestWeighted;
  private double measured;
  private double energy;

  ReducedEstimate(
      ParametricPencil family,
      EnergyNorm norm,
      ReducedPencil projection,
      Exterior exterior,
      int count,
      Arena arena) {
    this.projection = projection;
    this.exterior = exterior;
    this.count = count;
    tails = norm.tails(projection.basis(), arena);
    cuts = TruncationError.of(family.first(), projection.basis(), arena);
  }

  /** Checks the wanted modes of an assembled problem on the finer rule. */
  void audit(Discretisation system, Eigenpairs pairs, Arena arena) {
    Dense vectors =
        Dense.product(projection.basis(), Op.N, pairs.vectors().columnBlock(0, count), Op.N, arena);
    Eigenpairs modes =
        new Eigenpairs(Arrays.copyOf(pairs.values(), count), vectors, new double[count]);
    FineForms check = FineForms.of(system, vectors, modes, exterior, arena);
    weighTails(system, vectors);
    double[] stiffness = check.stiffness().diagonal();
    double[] mass = check.mass().diagonal();
    for (int i = 0; i < count; i++) {
      double local = 0;
      double sum = 0;
      for (QuadratureCheck audit : check.audits()) {
        boolean rough = audit.oscillation().rough();
        local +=
            (rough ? SLOW_SAFETY : SAFETY)
                    * Math.max(0, audit.quadrature()[i] - ROUNDING * audit.energy()[i])
                + (rough ? SAFETY : 1) * audit.oscillation().errors()[i];
        sum += audit.energy()[i];
      }
      measured =
          Math.max(measured, local + SAFETY * Math.abs(stiffness[i] / mass[i] - modes.values()[i]));
      energy = Math.max(energy, sum);
    }
  }

  /** Notes the patches' factors, each weighted by the energy beyond its coarse subspace. */
  private void weighTails(Discretisation system, Dense vectors) {
    double tail = 0;
    double weighted = 0;
    for (int patch = 0; patch < system.elements().size(); patch++) {
      Element element = system.elements().get(patch);
      Dense own = system.pencil().rows(vectors, patch);
      double[] diagonal = element.stiffness().diagonal();
      double factor = AdaptiveBackend.safety(element, own);
      for (int k = element.basis().coarse(); k < diagonal.length; k++) {
        Dense row = own.rowBlock(k, 1);
        double part = Math.abs(diagonal[k]) * Arrays.stream(row.dots(row)).sum();
        tail += part;
        weighted +=
            part * (factor > SAFETY || element.patch().corner() != null ? factor : FAST_SAFETY);
      }
    }
    largestTail = Math.max(largestTail, tail);
    largestWeighted = Math.max(largestWeighted, weighted);
  }

  /**
   * Returns the whole estimate of each wanted eigenvalue.
   *
   * @param stiffer by how much the problem's diffusion exceeds the metric's, at most
   */
  double[] estimates(
      Model model,
      ReducedSolution solution,
      double stiffer,
      AffineDecomposition affine,
      int point,
      Arena arena) {
    double[] values = solution.pairs().values();
    Dense weights = solution.pairs().vectors().columnBlock(0, count + GUARDS);
    double[] changes = weights.dots(Dense.product(tails, Op.N, weights, Op.N, arena));
    double[] walls = new double[changes.length];
    for (TruncationError cut : cuts) {
      cut.addEffect(model, weights, values, exterior, walls);
    }
    double common =
        Math.max(1, affine.magnification(point)) * (measured + ROUNDING * energy)
            + SAFETY * affine.defects()[point] * energy;
    double safety = Math.max(FAST_SAFETY, largestWeighted / largestTail);
    double[] estimates = new double[count];
    for (int j = 0; j < values.length; j++) {
      double own =
          solution.errors()[j]
              + common
              + (j < changes.length
                  ? safety * stiffer * Math.abs(changes[j]) + SAFETY * walls[j]
                  : 0);
      for (int i = 0; i < count; i++) {
        estimates[i] = Math.max(estimates[i], own - Math.abs(values[j] - values[i]));
      }
    }
    return estimates;
  }
}

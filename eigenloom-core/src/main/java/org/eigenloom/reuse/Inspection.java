package org.eigenloom.reuse;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.adapt.Adaptive;
import org.eigenloom.eigen.Pairs;
import org.eigenloom.galerkin.Audit;
import org.eigenloom.galerkin.Cut;
import org.eigenloom.galerkin.Discretisation;
import org.eigenloom.galerkin.Element;
import org.eigenloom.galerkin.Reach;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Blas.Op;
import org.eigenloom.linalg.Dense;
import org.eigenloom.model.Model;

/**
 * The errors of the patches themselves, for any combination of a projection's functions. As in a
 * solve, they come from the distance to the coarse subspace and from the artificial walls, for each
 * problem. Those of quadrature, oscillation and rounding are measured on the finer rule where the
 * matrices were assembled, which is at the extremes of the stretch, and the largest holds for all.
 */
final class Inspection {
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

  private final Projection projection;
  private final Reach reach;
  private final int count;
  private final Dense tails;
  private final List<Cut> cuts;
  private double largestTail = Double.MIN_NORMAL;
  private double largestWeighted;
  private double measured;
  private double energy;

  Inspection(
      Family family, Metric metric, Projection projection, Reach reach, int count, Arena arena) {
    this.projection = projection;
    this.reach = reach;
    this.count = count;
    tails = metric.tails(projection.basis(), arena);
    cuts = Cut.of(family.first(), projection.basis(), arena);
  }

  /** Checks the wanted modes of an assembled problem on the finer rule. */
  void audit(Discretisation system, Pairs pairs, Arena arena) {
    Dense vectors =
        Dense.product(projection.basis(), Op.N, pairs.vectors().columnBlock(0, count), Op.N, arena);
    Pairs modes = new Pairs(Arrays.copyOf(pairs.values(), count), vectors, new double[count]);
    Discretisation.Check check = system.check(vectors, modes, reach, arena);
    weighTails(system, vectors);
    double[] stiffness = check.stiffness().diagonal();
    double[] mass = check.mass().diagonal();
    for (int i = 0; i < count; i++) {
      double local = 0;
      double sum = 0;
      for (Audit audit : check.audits()) {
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
      double factor = Adaptive.safety(element, own);
      for (int k = element.space().coarse(); k < diagonal.length; k++) {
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
      Model model, Trial trial, double stiffer, Skeleton skeleton, int point, Arena arena) {
    double[] values = trial.pairs().values();
    Dense weights = trial.pairs().vectors().columnBlock(0, count + GUARDS);
    double[] changes = weights.dots(Dense.product(tails, Op.N, weights, Op.N, arena));
    double[] walls = new double[changes.length];
    for (Cut cut : cuts) {
      cut.addEffect(model, weights, values, reach, walls);
    }
    double common =
        Math.max(1, skeleton.magnification(point)) * (measured + ROUNDING * energy)
            + SAFETY * skeleton.defects()[point] * energy;
    double safety = Math.max(FAST_SAFETY, largestWeighted / largestTail);
    double[] estimates = new double[count];
    for (int j = 0; j < values.length; j++) {
      double own =
          trial.errors()[j]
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

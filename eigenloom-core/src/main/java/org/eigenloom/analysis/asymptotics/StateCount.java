package org.eigenloom.analysis.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eigenloom.analysis.wells.EffectivePotential;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.analysis.wells.WellRay;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * A semiclassical count of states, with the energies that go with it.
 *
 * @param states about how many lie below an energy
 * @param floor a guess at a value below them all
 * @param scale the kinetic energy a / (rho L^2) of the lowest ones
 * @param unseen within this distance of a continuum, states reach beyond all that can be computed
 */
public record StateCount(DoubleUnaryOperator states, double floor, double scale, double unseen) {
  /** In a shape so many times wider than a well, an even grid would step over the well. */
  private static final double NARROW = 20;

  /** A ray of fewer widths than this leaves the domain at once, and tells nothing. */
  private static final double SHORTEST = 1e-3;

  /** The slope of a count is taken over this share of the way to the floor or the threshold. */
  private static final double SLOPE_STEP = 0.1;

  /** Counts states by Weyl's law: around the wells if all are known, and otherwise on a grid. */
  public static StateCount of(
      EffectivePotential potential, List<Well> wells, boolean exhaustive, double threshold) {
    int d = potential.dimension();
    double diameter = Vectors.distance(potential.low(), potential.high());
    boolean box = potential.model().extent() instanceof Extent.Box;
    boolean narrow =
        !wells.isEmpty() && (box || NARROW * Frames.size(wells.get(0).frame(), d) < diameter);
    EffectivePotential.Samples samples =
        potential.at(narrow ? beside(wells.get(0)) : WeylLaw.grid(potential));
    DoubleUnaryOperator states =
        narrow && (exhaustive || !potential.isBounded())
            ? WeylLaw.around(wells)
            : WeylLaw.over(potential, narrow ? potential.at(WeylLaw.grid(potential)) : samples);
    double least = wells.isEmpty() ? Double.POSITIVE_INFINITY : wells.get(0).bottom();
    EffectivePotential.Profile isotropic = samples.isotropic(d);
    double slowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < samples.size(); i++) {
      least = Math.min(least, samples.value(i));
      double diffusivity = isotropic.diffusivity(i);
      slowest = diffusivity > 0 ? Math.min(slowest, diffusivity) : slowest;
    }
    double size = narrow ? widest(wells, threshold) : diameter;
    double scale = (Double.isFinite(slowest) ? slowest : 1) / (size * size);
    if (potential.model().comparison().isComplex() && !wells.isEmpty()) {
      // Where the potential is flat, a well has no width of its own, and the field sets the scale.
      ScalarOperator field =
          potential.model().comparison().withPotential(new Expression.Constant(0));
      double landau = EffectivePotential.at(field, beside(wells.get(0))).value(0);
      if (Double.isFinite(landau)) {
        scale = Math.max(scale, landau);
        states =
            d == 2 && Double.isFinite(least)
                ? withLandauLevel(states, landau, least, threshold)
                : states;
      }
    }
    return new StateCount(states, Double.isFinite(least) ? least : 0, scale, 0);
  }

  /**
   * The effective potential includes the lowest Landau level, whose own states fill the allowed
   * area from the start. That area is the slope of Weyl's count, and about half a level is added.
   */
  private static DoubleUnaryOperator withLandauLevel(
      DoubleUnaryOperator weyl, double landau, double floor, double threshold) {
    return energy -> {
      double step = SLOPE_STEP * Math.min(energy - floor, threshold - energy);
      double count = weyl.applyAsDouble(energy);
      return step > 0 ? count + landau * (count - weyl.applyAsDouble(energy - step)) / step : count;
    };
  }

  /** Returns points two widths from a well, clear of a singularity in it and of the walls. */
  private static double[][] beside(Well well) {
    List<double[]> points = new ArrayList<>();
    for (WellRay ray : well.rays()) {
      if (ray.end() > SHORTEST) {
        points.add(ray.point(Math.min(2, ray.end() / 2)));
      }
    }
    return Vectors.byAxis(
        points.isEmpty() ? new double[][] {well.position()} : points.toArray(new double[0][]));
  }

  private static double widest(List<Well> wells, double threshold) {
    double width = 0;
    for (Well well : wells) {
      if (well.bottom() < threshold || width == 0) {
        width = Math.max(width, Vectors.largest(well.frame()));
      }
    }
    return width;
  }
}

package org.eigenloom.estimate;

import java.util.Collections;
import java.util.List;
import org.eigenloom.algebra.OtherLevels;
import org.eigenloom.analysis.symmetry.SymmetryClass;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;

/**
 * Estimates the L2 errors of eigenfunctions from their errors in energy and the gaps in the
 * spectrum.
 *
 * <p>By Galerkin orthogonality, a function with the energy error e holds about sqrt(e f) / gap of
 * another level whose function has the error f. That serves for the levels that were computed. Of
 * all the others together it holds at most sqrt(e / gap), with the gap to the nearest of them.
 *
 * <p>Levels that the estimates cannot tell apart count as one multiple level, within which any
 * function is as exact as another, unless the level is known to be simple. Functions of different
 * symmetry classes do not mix, however close their levels are.
 */
public final class ModeErrorEstimator {
  /** Values further apart than this share of their size are distinct, however poorly known. */
  public static final double WIDEST_LEVEL = 1e-3;

  /** A function that was not refined for may err so many times more than those of its level. */
  private static final double UNREFINED = 1e3;

  /** A level that was only glimpsed may lie at this share of the distance that it seems to have. */
  private static final double GLIMPSED = 0.5;

  private final double[] values;
  private final double[] errors;
  private final double[] scales;
  private final OtherLevels others;
  private final double continuum;
  private final boolean simple;
  private final List<SymmetryClass> classes;

  private ModeErrorEstimator(
      EigenvalueEstimates estimates,
      Model model,
      boolean connected,
      boolean open,
      List<SymmetryClass> classes) {
    this.classes = classes;
    values = estimates.values();
    errors = EigenvalueEstimates.withNeighbours(values, estimates.own(), 0, values.length);
    scales = Request.scales(values);
    others = estimates.others();
    continuum = values[0] + estimates.bindings()[0];
    simple = connected && isSimple(model, open);
  }

  /** Returns the errors of the requested functions of a round, given each one's symmetry class. */
  public static ModeErrors of(
      EigenvalueEstimates estimates, Discretisation system, List<SymmetryClass> classes) {
    boolean open = system.interfaces() == system.elements().size() - 1;
    return new ModeErrorEstimator(estimates, system.model(), system.isConnected(), open, classes)
        .errors(estimates);
  }

  /**
   * Returns them for any basis.
   *
   * @param connected whether no wall parts the domain
   * @param open whether a line is an interval, and not a ring
   */
  public static ModeErrors of(
      EigenvalueEstimates estimates, Model model, boolean connected, boolean open) {
    List<SymmetryClass> classes = Collections.nCopies(estimates.values().length, SymmetryClass.ALL);
    return new ModeErrorEstimator(estimates, model, connected, open, classes).errors(estimates);
  }

  private ModeErrors errors(EigenvalueEstimates estimates) {
    ModeErrors result = ModeErrors.unknown(estimates.count());
    for (int i = 0; i < estimates.count(); i++) {
      estimate(estimates.first() + i, result, i);
    }
    return result;
  }

  /**
   * On a connected domain a real scalar equation has a simple lowest level, and on an interval no
   * other kind. If the lowest level looks multiple all the same, then wells are parted by a barrier
   * too thick to see through, and every level that looks multiple is as suspect.
   */
  private boolean isSimple(Model model, boolean open) {
    if (!model.isScalar()) {
      return false;
    }
    if (model.dimension() == 1) {
      return open;
    }
    boolean lowestPair = others.below() == 0 && values.length > 1 && coincide(0, 1);
    return lowestPair && !model.isComplex();
  }

  private boolean coincide(int mode, int other) {
    double radius = errors[mode] + Math.min(errors[mode], errors[other]);
    return Math.abs(values[mode] - values[other]) <= Math.min(radius, WIDEST_LEVEL * scales[mode]);
  }

  private boolean shareLevel(int mode, int other) {
    return mode == other || (!simple && coincide(mode, other));
  }

  private void estimate(int mode, ModeErrors result, int place) {
    double error = errors[mode];
    double gap = Math.min(beyond(mode, -1), beyond(mode, 1));
    double square = error / gap;
    for (int other = 0; other < values.length; other++) {
      if (shareLevel(mode, other)) {
        result.multiple()[place] |= other != mode;
        error = Math.max(error, errors[other]);
      } else if (classes.get(mode).label().equals(classes.get(other).label())) {
        double distance = Math.abs(values[mode] - values[other]);
        double least = Math.max(distance - errors[mode] - errors[other], distance / 2);
        square += errors[mode] / least * (errors[other] / least);
        gap = Math.min(gap, distance);
      }
    }
    // The functions of one level are combinations of those whose errors were measured.
    double l2 = Math.sqrt(square * error / errors[mode]);
    result.l2()[place] = l2 < ModeErrors.UNDETERMINED ? l2 : ModeErrors.UNDETERMINED;
    result.gaps()[place] = gap;
  }

  /** Returns the gap from a level to those that were not computed, below (-1) or above (1) it. */
  private double beyond(int mode, int side) {
    if (side < 0 && others.below() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    int end = side < 0 ? 0 : values.length - 1;
    double nearest = Double.POSITIVE_INFINITY;
    double seen =
        Vectors.largest(Vectors.step(values, -1, Vectors.filled(values.length, values[mode])));
    for (int i = 0; i < others.values().length; i++) {
      double distance = side * (others.values()[i] - values[mode]);
      double blur =
          EigenvalueEstimates.ITERATION_SAFETY * others.errors()[i] + UNREFINED * errors[mode];
      boolean sameLevel =
          !simple
              && shareLevel(mode, end)
              && distance <= Math.min(blur, WIDEST_LEVEL * scales[mode]);
      if (!sameLevel && side * (others.values()[i] - values[end]) >= -errors[end]) {
        nearest = Math.min(nearest, GLIMPSED * Math.abs(distance));
      }
      seen = Math.max(seen, Math.abs(distance));
    }
    double binding = side > 0 ? Math.max(0, continuum - values[mode]) : Double.POSITIVE_INFINITY;
    // A search that saw nothing on one side has gone about as far there as on the other.
    nearest = Double.isFinite(Math.min(nearest, binding)) ? nearest : GLIMPSED * seen;
    return Math.min(binding, Math.max(side * (values[end] - values[mode]), nearest));
  }
}

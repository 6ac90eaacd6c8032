package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.estimate.completeness.Completeness;
import org.eigenloom.estimate.completeness.CompletenessCheck;
import org.eigenloom.estimate.completeness.CompletenessVerdict;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PointLocator;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.adaptive.AdaptiveSolution;
import org.eigenloom.space.Gauge;
import org.eigenloom.space.GaugeFit;
import org.eigenloom.space.selection.SizedPatches;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the patches of one solve suit another problem: whether a survey of it would find
 * nothing that they miss. Error estimates see only what the patches sample, so this is what keeps a
 * moving jump, a new well far away or a vanished continuum from passing unseen.
 */
final class LayoutCompatibility {

  /**
   * States must have decayed by exp(-this) around every well before a truncation boundary. A nearer
   * one could lift a state so far that it is not among those whose flux is measured.
   */
  private static final double DEPTH = 4;

  /** A narrow feature may move by its width, and change its width by this factor. */
  private static final double DRIFT = 2;

  /** The base's gauges may leave a problem so many more radians, which its spare orders hold. */
  private static final double SPARE_RADIANS = 2;

  private final AdaptiveSolution base;
  private final Request request;
  private final List<PointLocator> locators = new ArrayList<>();
  private final List<PatchGauge> gauges = new ArrayList<>();

  /** A patch with a gauge of its own, and the phase that this leaves to the base's functions. */
  private record PatchGauge(Patch patch, Gauge gauge, double radians) {}

  LayoutCompatibility(AdaptiveSolution base, Request request) {
    this.base = base;
    this.request = request;
    for (Patch patch : base.patches()) {
      locators.add(new PointLocator(patch));
      Operator own = base.survey().model().material(patch.material());
      Gauge gauge = GaugeFit.of(patch, own, base.survey().singularities().centers());
      if (!gauge.isStated()) {
        gauges.add(new PatchGauge(patch, gauge, GaugeFit.radians(patch, gauge.transform(own))));
      }
    }
  }

  /** Returns the survey of a problem, or null if its walls, jumps or centres are not the base's. */
  @Nullable Survey survey(Model model) {
    Survey known = base.survey();
    if (!GaugeTransform.isSameShape(known.model(), model)
        || !GaugeTransform.hasLikeWalls(base.patches(), known.model(), model)
        || !suitsGauges(model)) {
      return null;
    }
    if (isSamePotential(known.model(), model)) {
      Extent domain = model.extent();
      boolean covered =
          known.model().materials().equals(model.materials())
              || covers(
                  known.singularities(), Singularities.of(model, domain.low(), domain.high()));
      return covered ? known : null;
    }
    if (base.patches().stream().anyMatch(patch -> patch.has(Side.Singular.class))) {
      return null;
    }
    Survey own = AdaptiveSolution.survey(model, request);
    return covers(known.singularities(), own.singularities())
            && own.warnings().equals(known.warnings())
            && own.hasLimit() == known.hasLimit()
            && own.walls().areRegular()
        ? own
        : null;
  }

  /** Returns what is known of the states up to an energy, or null if the patches may miss one. */
  @Nullable Completeness resolves(Model model, Survey survey, double energy) {
    if (energy >= survey.energies().boundStateLimit().orElse(Double.POSITIVE_INFINITY)) {
      return null;
    }
    double[] solved = base.outcome().eigenvalues();
    if (model.equals(base.survey().model()) && energy <= solved[solved.length - 1]) {
      return base.outcome().completeness();
    }
    List<Patch> patches = base.patches();
    if (patches.stream().anyMatch(patch -> patch.has(Side.Truncation.class))) {
      for (double[] point : survey.decayPoints(energy, DEPTH, 1)) {
        if (survey.model().extent().contains(point)
            && locators.stream().allMatch(locator -> locator.find(point) == null)) {
          return null;
        }
      }
    }

    return SizedPatches.suffice(patches, survey, energy)
            && CompletenessCheck.of(model, survey, base.layout(), energy)
                instanceof CompletenessVerdict.Accepted accepted
        ? accepted.completeness()
        : null;
  }

  /** The functions at a flux line suit one flux, and their rule no samples of the coefficients. */
  private boolean suitsGauges(Model model) {
    for (PatchGauge own : gauges) {
      Operator operator = model.material(own.patch.material());
      if (!operator.isComplex()
          || own.gauge.windings().stream().anyMatch(Gauge.Winding::atCorner)
          || !(GaugeFit.radians(own.patch, own.gauge.transform(operator))
              <= own.radians + SPARE_RADIANS)) {
        return false;
      }
    }
    return true;
  }

  /** A vector potential or a Bloch phase only raises energies, and makes no wells. */
  static boolean isSamePotential(Model one, Model two) {
    boolean same = true;
    for (int region = -1; region < one.regions().size(); region++) {
      ScalarOperator first = one.scalar(region).withVectorPotential(List.of());
      same &= first.equals(two.scalar(region).withVectorPotential(List.of()));
    }
    for (int face = 0; face < one.conditions().size(); face++) {
      Condition condition = one.conditions().get(face);
      same &=
          condition instanceof Condition.Periodic || condition.equals(two.conditions().get(face));
    }
    return same;
  }

  private static boolean covers(Singularities known, Singularities own) {
    Predicate<double[]> isKnown =
        center -> known.centers().stream().anyMatch(other -> Arrays.equals(center, other));
    return own.centers().stream().allMatch(isKnown)
        && known.curvedJumps().containsAll(own.curvedJumps())
        && covers(known.jumps(), own.jumps())
        && covers(known.layers(), own.layers());
  }

  private static boolean covers(
      List<Singularities.Surface> known, List<Singularities.Surface> own) {
    return own.stream()
        .allMatch(surface -> known.stream().anyMatch(other -> isNear(surface, other)));
  }

  private static boolean isNear(Singularities.Surface one, Singularities.Surface two) {
    return one.family().isSame(two.family())
        && Math.abs(one.place() - two.place()) <= one.width() + 2 * Math.ulp(one.place())
        && DRIFT * one.width() >= two.width();
  }
}

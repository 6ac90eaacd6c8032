package org.eigenloom.reuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.adapt.Adaptive;
import org.eigenloom.layout.Sizing;
import org.eigenloom.model.Coefficients;
import org.eigenloom.model.Condition;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Model;
import org.eigenloom.model.Request;
import org.eigenloom.patch.Locator;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Side;
import org.eigenloom.survey.Features;
import org.eigenloom.survey.Survey;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the patches of one solve suit another problem: whether a survey of it would find
 * nothing that they miss. Error estimates see only what the patches sample, so this is what keeps a
 * moving jump, a new well far away or a vanished continuum from passing unseen.
 */
final class Fit {
  /** Every allowed region must be resolved to this tolerance, as in a solve. */
  private static final double SIGHT = 1e-2;

  /**
   * States must have decayed by exp(-this) around every well before an artificial wall. A nearer
   * one could lift a state so far that it is not among those whose flux is measured.
   */
  private static final double DEPTH = 4;

  /** A narrow feature may move by its width, and change its width by this factor. */
  private static final double DRIFT = 2;

  private final Adaptive.Settled base;
  private final Request request;
  private final List<Locator> locators = new ArrayList<>();

  Fit(Adaptive.Settled base, Request request) {
    this.base = base;
    this.request = request;
    for (Patch patch : base.patches()) {
      locators.add(new Locator(patch.placement()));
    }
  }

  /** Returns the survey of a problem, or null if its walls, jumps or centres are not the base's. */
  @Nullable Survey survey(Model model) {
    Survey known = base.survey();
    if (!Gauge.isSameShape(known.model(), model)
        || !Gauge.canRewall(base.patches(), known.model(), model)) {
      return null;
    }
    if (isSameTerrain(known.model(), model)) {
      boolean steady =
          known.model().coefficients().equals(model.coefficients())
              && known.model().regions().equals(model.regions());
      return steady
              || covers(
                  known.features(),
                  Features.of(model, known.terrain().low(), known.terrain().high()))
          ? known
          : null;
    }
    if (base.patches().stream().anyMatch(patch -> patch.has(Side.Singular.class))) {
      return null;
    }
    Survey own = Adaptive.survey(model, request);
    return covers(known.features(), own.features())
            && own.warnings().equals(known.warnings())
            && own.isSettled() == known.isSettled()
            && hasRegularWalls(own)
        ? own
        : null;
  }

  /** Returns whether the patches show every state up to an energy. */
  boolean shows(Survey survey, double energy) {
    if (energy >= survey.energies().ceiling().orElse(Double.POSITIVE_INFINITY)) {
      return false;
    }
    double[] solved = base.outcome().eigenvalues();
    if (survey.equals(base.survey()) && energy <= solved[solved.length - 1]) {
      return true;
    }
    List<Patch> patches = base.patches();
    if (patches.stream().anyMatch(patch -> patch.has(Side.Cut.class))) {
      for (double[] point : survey.outskirts(energy, DEPTH, 1)) {
        if (survey.terrain().contains(point)
            && locators.stream().allMatch(locator -> locator.find(point) == null)) {
          return false;
        }
      }
    }
    return Sizing.isSame(
        patches, new Sizing(survey, energy, SIGHT).fit(patches, 0, patches.size()));
  }

  private static boolean hasRegularWalls(Survey survey) {
    if (survey.model().extent() instanceof Extent.Box box) {
      for (int face = 0; face < 2 * box.dimension(); face++) {
        if (Double.isFinite(box.position(face))
            && survey.faces().at(face / 2, box.position(face), face % 2) instanceof Side.Singular) {
          return false;
        }
      }
    }
    return true;
  }

  /** A vector potential or a Bloch phase only raises energies, and makes no wells. */
  static boolean isSameTerrain(Model one, Model two) {
    boolean same = true;
    for (int region = -1; region < one.regions().size(); region++) {
      Coefficients first = one.material(region);
      Coefficients second = two.material(region);
      same &=
          first.diffusion().equals(second.diffusion())
              && first.potential().equals(second.potential())
              && first.density().equals(second.density());
    }
    for (int face = 0; face < one.conditions().size(); face++) {
      Condition condition = one.conditions().get(face);
      same &=
          condition instanceof Condition.Periodic || condition.equals(two.conditions().get(face));
    }
    return same;
  }

  private static boolean covers(Features known, Features own) {
    return own.centers().stream()
            .allMatch(
                center -> known.centers().stream().anyMatch(other -> Arrays.equals(center, other)))
        && known.others().containsAll(own.others())
        && covers(known.jumps(), own.jumps())
        && covers(known.marks(), own.marks());
  }

  private static boolean covers(List<Features.Surface> known, List<Features.Surface> own) {
    return own.stream()
        .allMatch(surface -> known.stream().anyMatch(other -> isNear(surface, other)));
  }

  private static boolean isNear(Features.Surface one, Features.Surface two) {
    return one.course().isSame(two.course())
        && Math.abs(one.place() - two.place()) <= one.width() + 2 * Math.ulp(one.place())
        && DRIFT * one.width() >= two.width();
  }
}

package org.eigenloom.layout;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.galerkin.Medium;
import org.eigenloom.galerkin.Reach;
import org.eigenloom.geometry.Curve;
import org.eigenloom.model.Extent;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Small;
import org.eigenloom.survey.Features;
import org.eigenloom.survey.Survey;
import org.eigenloom.survey.Well;

/**
 * Patches that follow a problem's walls, jumps and singular points, before they are sized.
 *
 * @param patches the patches
 * @param reach what is known beyond their artificial walls
 * @param description a sentence on the choice
 */
public record Layout(List<Patch> patches, Reach reach, String description) {

  /** Chooses the kind of layout that needs the fewest functions, and makes it. */
  public static Layout of(Survey survey, Plan plan) {
    Window window = Window.of(survey, plan);
    boolean whole =
        Arrays.equals(window.low(), survey.terrain().low())
            && Arrays.equals(window.high(), survey.terrain().high());
    Features features =
        (whole ? survey.features() : Features.of(survey.model(), window.low(), window.high()))
            .within(window.low(), window.high());
    List<Well> wells = survey.wells(plan.energy());
    List<Curve> contours = Meshed.contours(window, features);
    boolean round =
        (plan.round() && contours.isEmpty()) || survey.model().extent() instanceof Extent.Ball;
    List<Patch> patches = round ? Rings.of(window, features, wells) : null;
    String kind = survey.model().dimension() == 2 ? "rings" : "shells";
    if (patches == null && round) {
      patches = Spheroids.of(window, features, wells);
      kind = "spheroidal shells";
    }
    if (patches == null && round) {
      patches = Atoms.of(window, features, wells, plan);
      kind = "atoms";
    }
    if (patches == null) {
      boolean meshed = !contours.isEmpty() || Meshed.isNeeded(survey.model(), features);
      patches =
          meshed ? Meshed.of(window, features, contours, wells) : Boxes.of(window, features, wells);
      kind =
          meshed
              ? "triangles and quadrilaterals"
              : survey.model().dimension() == 1 ? "intervals" : "boxes";
    }
    StringBuilder description = new StringBuilder("Laid out ").append(kind);
    if (!wells.isEmpty()) {
      description
          .append(" around ")
          .append(wells.size())
          .append(wells.size() == 1 ? " well" : " wells");
    }
    if (!whole) {
      description
          .append(", cut off where states up to ")
          .append(Medium.number(plan.energy()))
          .append(" have died away");
    }
    return new Layout(
        patches,
        new Reach(Small.distance(window.low(), window.high()) / 2, survey.isSettled()),
        description.toString());
  }
}

package org.eigenloom.partition.layout;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.Words;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.model.Extent;

/**
 * Patches that follow a problem's walls, jumps and singular points, before they are sized.
 *
 * @param patches the patches
 * @param exterior what is known beyond their artificial walls
 * @param description a sentence on the choice
 */
public record Layout(List<Patch> patches, Exterior exterior, String description) {

  /** Chooses the kind of layout that needs the fewest functions, and makes it. */
  public static Layout of(Survey survey, LayoutPlan plan) {
    TruncatedDomain domain = TruncatedDomain.of(survey, plan);
    boolean whole =
        Arrays.equals(domain.low(), survey.model().extent().low())
            && Arrays.equals(domain.high(), survey.model().extent().high());
    Singularities singularities =
        (whole
                ? survey.singularities()
                : Singularities.of(survey.model(), domain.low(), domain.high()))
            .within(domain.low(), domain.high());
    List<Well> wells = survey.wells(plan.energy());
    List<Curve> contours = MeshLayout.contours(domain, singularities);
    boolean round =
        (plan.centred() && contours.isEmpty()) || survey.model().extent() instanceof Extent.Ball;
    List<Patch> patches = round ? PolarLayout.of(domain, singularities, wells) : null;
    String kind = survey.model().dimension() == 2 ? "rings" : "shells";
    if (patches == null && round) {
      patches = SpheroidalLayout.of(domain, singularities, wells);
      kind = "spheroidal shells";
    }
    if (patches == null && round) {
      patches = MolecularLayout.of(domain, singularities, wells, plan);
      kind = "atoms";
    }
    if (patches == null) {
      boolean meshed = !contours.isEmpty() || MeshLayout.isNeeded(survey.model(), singularities);
      patches =
          meshed
              ? MeshLayout.of(domain, singularities, contours, wells)
              : BoxLayout.of(domain, singularities, wells);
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
          .append(Words.brief(plan.energy()))
          .append(" have died away");
    }
    return new Layout(
        patches,
        new Exterior(Vectors.distance(domain.low(), domain.high()) / 2, survey.hasLimit()),
        description.toString());
  }
}

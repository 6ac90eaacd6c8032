package org.eigenloom.partition.layout;

import java.util.List;
import java.util.function.Predicate;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * Patches that follow a problem's walls, jumps and singular points.
 *
 * @param patches the patches
 * @param exterior what is known beyond their truncation boundaries
 * @param tuned whether their functions decay at a rate that suits one problem up to one energy only
 * @param description a sentence on the choice
 * @param corners the singular corners that have no functions, but thin boxes around them
 * @param symmetry the patches cover its fundamental domain
 */
public record Layout(
    List<Patch> patches,
    Exterior exterior,
    boolean tuned,
    String description,
    List<JumpCorner> corners,
    Symmetry symmetry) {
  /** Those that need the fewest functions come first. The last takes any box. */
  private static final List<LayoutStrategy> STRATEGIES =
      List.of(
          PolarLayout::of,
          SpheroidalLayout::of,
          MolecularLayout::of,
          MeshLayout::of,
          BoxLayout::of);

  /**
   * Returns the layout of the first strategy that suits a problem. Its patches are not sized yet.
   */
  public static Layout of(Survey survey, LayoutPlan plan) {
    TruncatedDomain domain = TruncatedDomain.of(survey, plan);
    for (LayoutStrategy strategy : STRATEGIES) {
      Layout layout = strategy.layOut(domain);
      if (layout != null) {
        return layout;
      }
    }
    throw new IllegalStateException("No layout suits the domain.");
  }

  /** Returns the test for lying within a round truncation boundary, or null if there is none. */
  public @Nullable Predicate<double[]> ellipsoid() {
    for (Patch patch : patches) {
      if (patch.cell().isRound() && patch.sides().get(1) instanceof Side.Truncation) {
        return point -> {
          double[] parameters = new double[point.length];
          patch.placement().chart().invert(point, parameters);
          return parameters[0] <= patch.placement().vertices()[1][0];
        };
      }
    }
    return null;
  }

  /** Returns this layout with its patches sized or refined. */
  public Layout with(List<Patch> others) {
    return new Layout(others, exterior, tuned, description, corners, symmetry);
  }

  Layout gradedTo(List<JumpCorner> singular) {
    return new Layout(patches, exterior, tuned, description, singular, symmetry);
  }
}

package org.eigenloom.solve.product;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.asymptotics.AxisEnd;
import org.eigenloom.analysis.axes.CoordinateDescent;
import org.eigenloom.analysis.singularities.Singularities;
import org.eigenloom.analysis.wells.Well;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.FormulaEnclosure;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.jspecify.annotations.Nullable;

/**
 * Says which problems in one to three axes go to products first. They must be smooth, and have no
 * continuous spectrum, which patches follow better. A problem is surveyed only if interval
 * arithmetic cannot show that at once.
 */
final class ProductAdmission {
  /** A layer or a pole must be further across, or away, than this share of a window. */
  private static final double NARROW = 0.005;

  private final Model model;
  private @Nullable Survey survey;
  private boolean degenerate;

  /** Ends a survey that has met a channel, whose cross-section would have to be solved. */
  private static final class ChannelMet extends RuntimeException {
    private static final long serialVersionUID = 1;

    ChannelMet() {
      super(null, null, false, false);
    }
  }

  ProductAdmission(Model model) {
    this.model = model;
  }

  /** Returns whether the form of a job leaves products a chance against patches. */
  static boolean mayPrefer(Model model, Request request) {
    boolean plainWalls = true;
    for (Condition condition : model.conditions()) {
      plainWalls &=
          !(condition instanceof Condition.Robin robin)
              || robin.coefficient() instanceof Expression.Constant;
    }
    return plainWalls
        && !request.isInterior()
        && !model.scalar().isComplex()
        && model.jumps().isEmpty()
        && model.centers().isEmpty();
  }

  /** Returns the survey, if one was made. */
  @Nullable Survey survey() {
    return survey;
  }

  /**
   * Returns whether the problem has channels along walls at which it degenerates, which patches
   * cannot take.
   */
  boolean isDegenerate() {
    return degenerate;
  }

  /** Returns the wells that the survey found, the lowest first. */
  List<double[]> wells() {
    List<double[]> points = new ArrayList<>();
    for (Well well : survey == null ? List.<Well>of() : survey.wells(Double.POSITIVE_INFINITY)) {
      points.add(well.position());
    }
    return points;
  }

  /**
   * Returns whether products should be tried.
   *
   * @throws BadInput if the problem has no lowest state
   */
  boolean admits() {
    if (isPlainlySmooth()) {
      return true;
    }
    try {
      survey =
          Survey.of(
              model,
              section -> {
                throw new ChannelMet();
              });
    } catch (ChannelMet channel) {
      degenerate =
          model.dimension() == ProductBackend.MOST_PATCH_AXES
              && singularities().isSmoothOn(model.extent())
              && degenerates();
      return degenerate;
    }
    for (AxisEnd[] ends : survey.walls().ends()) {
      for (AxisEnd end : ends) {
        boolean nearPole =
            end.kind() == AxisEnd.EndKind.REGULAR
                && end.width() < NARROW * Math.abs(ends[1].origin() - ends[0].origin());
        if (nearPole || (end.isTruncated() && end.weighted())) {
          return false;
        }
      }
    }
    return survey.hasLimit()
        && survey.energies().continuum().isEmpty()
        && survey.singularities().isSmoothOn(model.extent());
  }

  private boolean isPlainlySmooth() {
    boolean smooth = model.extent().isBounded() && !model.scalar().isWeighted();
    for (Expression formula : model.formulas()) {
      smooth =
          smooth
              && (formula instanceof Expression.Constant
                  || new FormulaEnclosure(formula).isAnalytic(model.extent().enclosure()));
    }
    return smooth;
  }

  private Singularities singularities() {
    return survey != null
        ? survey.singularities()
        : Singularities.of(model, model.extent().low(), model.extent().high());
  }

  /** Returns whether the diffusion across some wall vanishes on it. */
  private boolean degenerates() {
    Extent.Box box = (Extent.Box) model.extent();
    double[] inside = CoordinateDescent.anywhere(box);
    for (int face = 0; face < 2 * inside.length; face++) {
      double[] point = inside.clone();
      point[face / 2] = box.position(face);
      if (Double.isFinite(point[face / 2])
          && model.scalar().diffusion(face / 2, face / 2, inside.length).at(point) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether no layer is too thin for one network on a window. */
  boolean resolves(Extent.Box window) {
    return singularities().thinnest(window) >= NARROW;
  }
}

package org.eigenloom.solve.adaptive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.estimate.completeness.Completeness;
import org.eigenloom.estimate.completeness.CompletenessCheck;
import org.eigenloom.estimate.completeness.CompletenessVerdict;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.space.selection.PatchSpaces;
import org.eigenloom.space.selection.SizedPatches;
import org.jspecify.annotations.Nullable;

/**
 * Some patches, and what they were laid out for. Estimates compare two subspaces on those patches,
 * so they hold only if the patches leave no room for another state below the result.
 *
 * @param survey what was known of the problem
 * @param plan what the layout provides for
 * @param layout the patches, as they were solved on
 */
record SolvedLayout(Survey survey, LayoutPlan plan, Layout layout) {
  /** Patches are enlarged so often at most for places that they do not resolve. */
  private static final int MOST_ENLARGEMENTS = 200;

  /** A solve that is cut short spends so many seconds on the check. */
  private static final double LAST_SECONDS = 0.5;

  /** Returns the check's verdict on the states below a level. */
  CompletenessVerdict check(double level) {
    return CompletenessCheck.of(survey.model(), survey, layout, level);
  }

  /** Returns the patches, enlarged until the check finds nothing that they miss, or else null. */
  @Nullable List<Patch> resolving(CompletenessVerdict.Unresolved first, double level) {
    List<Patch> done = new ArrayList<>(layout.patches());
    Deque<Patch> open = new ArrayDeque<>(List.of(first.patch()));
    done.remove(first.patch());
    for (int step = 0; !open.isEmpty(); ) {
      Patch patch = open.pop();
      if (CompletenessCheck.resolves(survey, patch, level)) {
        done.add(patch);
      } else if (++step > MOST_ENLARGEMENTS) {
        return null;
      } else {
        open.addAll(PatchSpaces.of(patch).enlarged(done.size() + open.size() + 1));
      }
    }
    return done;
  }

  /**
   * What the check of a solve that was cut short has found.
   *
   * @param completeness null if a state may well be missing
   * @param survey all that is known of the problem, with the wells that the check has come upon
   */
  record LastCheck(@Nullable Completeness completeness, Survey survey) {}

  /**
   * Checks the result of a solve that was cut short, given all that is known of the problem by now.
   */
  LastCheck lastCheck(Survey latest, double level) {
    try {
      return Deadline.exactly(LAST_SECONDS)
          .run(
              () -> {
                CompletenessVerdict verdict = check(level);
                if (verdict instanceof CompletenessVerdict.Accepted accepted) {
                  return new LastCheck(
                      isAdequate(latest, level) ? accepted.completeness() : null, latest);
                }
                return new LastCheck(null, latest.including(verdict.points(), level));
              });
    } catch (LimitReached limit) {
      boolean doubted = latest.wells(level).size() > survey.wells(plan.energy()).size();
      return new LastCheck(
          doubted ? null : new Completeness("There was no time left for the check."), latest);
    }
  }

  private boolean isAdequate(Survey latest, double level) {
    return latest.wells(level).size() <= survey.wells(plan.energy()).size()
        && (level <= plan.energy() || SizedPatches.suffice(layout.patches(), survey, level));
  }
}

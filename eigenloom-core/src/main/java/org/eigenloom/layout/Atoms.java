package org.eigenloom.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eigenloom.patch.Level;
import org.eigenloom.patch.Molecular;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Side;
import org.eigenloom.patch.Small;
import org.eigenloom.survey.Features;
import org.eigenloom.survey.Frames;
import org.eigenloom.survey.Survey;
import org.eigenloom.survey.Well;
import org.jspecify.annotations.Nullable;

/**
 * The layout for any number of singular centres in space: one patch, with functions about each
 * centre. Boxes between the centres would need ten times as many.
 */
final class Atoms {

  /** The radial order exceeds the angular one by this much. */
  private static final int RADIAL_LEAD = 4;

  /** The basis decays a little more slowly than the highest state is thought to. */
  private static final double SLOWER = 0.9;

  private Atoms() {}

  /** Returns the patch, or null if the problem is not one of singular centres alone. */
  static @Nullable List<Patch> of(Window window, Features features, List<Well> wells, Plan plan) {
    List<double[]> centers = new ArrayList<>();
    double width = Double.POSITIVE_INFINITY;
    boolean suits = window.isSpace() && features.jumps().isEmpty() && wells.size() > 1;
    for (Well well : wells) {
      centers.add(well.position());
      width = Math.min(width, Frames.size(well.frame(), well.position().length));
      suits &= well.isSingular();
    }
    if (!suits || !window.survey().energies().hasLongReach()) {
      return null;
    }
    double reach = 0;
    for (double[] point : window.outskirts()) {
      double nearest = Double.POSITIVE_INFINITY;
      for (double[] center : centers) {
        nearest = Math.min(nearest, Small.distance(point, center));
      }
      reach = Math.max(reach, nearest);
    }
    double rate = SLOWER * plan.depth() / reach;
    // The basis itself, and not only the states, must have died away where the rule ends.
    Molecular chart =
        new Molecular(
            centers.toArray(new double[0][]), Math.sqrt(10 * width / rate), rate, 1.5 * reach);
    return List.of(Patch.of(chart.placement(), Collections.nCopies(6, new Side.Open()), -1, null));
  }

  /** Returns the patch with at least the orders for so many digits of states up to an energy. */
  static Patch sized(Patch patch, Survey survey, double energy, double digits) {
    double turns = 0;
    for (Well well : survey.wells(energy)) {
      turns = Math.max(turns, well.turns(energy));
    }
    int angular =
        Math.min(
            Orders.highestAngular(patch),
            (int) Math.max(turns + 2, digits / Orders.ATOMIC_DIGITS + turns / 2 + 0.5));
    Level level = patch.level();
    return angular <= level.angular() && angular + RADIAL_LEAD <= level.order()
        ? patch
        : patch.at(
            level
                .withAngular(Math.max(angular, level.angular()))
                .withOrder(Math.max(angular + RADIAL_LEAD, level.order())));
  }
}

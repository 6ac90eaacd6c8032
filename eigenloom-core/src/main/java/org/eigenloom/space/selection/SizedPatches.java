package org.eigenloom.space.selection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.space.HiddenFeatureCheck;
import org.eigenloom.space.PatchSpace;
import org.eigenloom.space.ResolutionTarget;

/**
 * Patches with the orders that waves up to an energy need, split where no order is enough. Every
 * place where such a state could live is then resolved well enough to show it.
 *
 * @param patches those that needed no change are the same objects as before
 * @param underResolved whether rings or shells need more angular orders than they can have
 */
public record SizedPatches(List<Patch> patches, boolean underResolved) {
  /** An interval is halved so often at most to resolve a lambda or table. */
  private static final int MOST_HALVINGS = 5;

  /**
   * Sizes some patches.
   *
   * @param states the coarse subspace, about two thirds of the whole, gets twice so many functions
   * @param most the work stops as soon as there are more patches than these
   */
  public static SizedPatches of(List<Patch> given, ResolutionTarget target, int states, int most) {
    Deque<Patch> open = new ArrayDeque<>();
    for (Patch patch : given) {
      addResolved(
          patch, target, target.first() && patch.dimension() == 1 ? MOST_HALVINGS : 0, open);
    }
    List<Patch> sized = new ArrayList<>();
    int angular = 0;
    int azimuthal = 0;
    boolean underResolved = false;
    while (!open.isEmpty() && sized.size() + open.size() <= most) {
      int count = sized.size() + open.size();
      PatchSpace.Sizing sizing = PatchSpaces.of(open.pop()).chooseOrders(target, count);
      List<Patch> parts = sizing.patches();
      if (parts.size() == 1) {
        sized.add(parts.get(0));
      }
      for (int i = parts.size() - 1; i >= 0 && parts.size() > 1; i--) {
        open.push(parts.get(i));
      }
      angular = Math.max(angular, sizing.angular());
      azimuthal = Math.max(azimuthal, sizing.azimuthal());
      underResolved |= sizing.underResolved();
    }
    sized.addAll(open);
    // A state keeps its angular order through the rings in which it only decays.
    for (int i = 0; i < sized.size(); i++) {
      Resolution now = sized.get(i).resolution();
      if (now.angular() < angular || now.azimuthal() < azimuthal) {
        Resolution wider = now.withAngular(Math.max(now.angular(), angular));
        sized.set(i, sized.get(i).at(wider.withAzimuthal(Math.max(now.azimuthal(), azimuthal))));
      }
    }
    while (sized.size() <= most && coarseSize(sized) < 2L * states) {
      List<Patch> larger = new ArrayList<>();
      for (Patch patch : sized) {
        larger.addAll(PatchSpaces.of(patch).enlarged(sized.size()));
      }
      sized = larger;
    }
    return new SizedPatches(sized, underResolved);
  }

  /**
   * Returns whether patches that were sized before show the waves of all states up to an energy.
   */
  public static boolean suffice(List<Patch> patches, Survey survey, double energy) {
    var target = ResolutionTarget.of(survey, energy, ResolutionTarget.LOOSE, false, false);
    return Patch.areSame(patches, of(patches, target, 0, patches.size()).patches());
  }

  private static void addResolved(
      Patch patch, ResolutionTarget target, int halvings, Deque<Patch> patches) {
    if (halvings == 0
        || !HiddenFeatureCheck.isFinelyVaried(patch, target.survey().model().operator())) {
      patches.add(patch);
      return;
    }
    for (Patch half : PatchSplits.halve(patch, 0)) {
      addResolved(half, target, halvings - 1, patches);
    }
  }

  private static long coarseSize(List<Patch> patches) {
    long size = 0;
    for (Patch patch : patches) {
      size += PatchSpaces.of(patch).size() * 2L / 3;
    }
    return size;
  }
}

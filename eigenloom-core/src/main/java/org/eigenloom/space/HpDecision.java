package org.eigenloom.space;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.partition.patch.Resolution;

/**
 * Enlarges one patch's subspace by as much as the decay of its coefficients predicts: with more
 * features where the modes are smooth, and with a split where they are not or the features are many
 * already.
 *
 * @param tail how the coefficients decay
 * @param jagged whether a coefficient of the equation is not smooth on the patch
 * @param patches the number of all patches
 */
public record HpDecision(CoefficientDecay tail, boolean jagged, int patches) {
  /** The kind of change of a ring that needs more angular orders than it can have. */
  public static final String EXHAUSTED = "exhausted";

  /** The share of a patch that a split towards a singular end leaves at that end. */
  private static final double GRADED = 0.2;

  /** The share of a corner's triangle that keeps the corner when it is peeled. */
  private static final double TIP = 0.35;

  /** An axis is split if the tail varies along it by this share of the most that it does. */
  private static final double SIGNIFICANT = 0.3;

  /** Halving a patch leaves each half in need of this share of the order, plus two. */
  private static final double HALVED = 0.65;

  /** What takes a patch's place, and a name for the kind of change, which is empty for none. */
  public record Change(List<Patch> patches, String kind) {}

  /**
   * Treats a ring or shell, whose radius and angles are refined apart.
   *
   * @param data whether the coefficients, and not the modes, limit the accuracy
   * @param unresolved whether the modes are still far from their limit
   */
  public Change enlargeRound(Patch patch, double gain, boolean data, boolean unresolved) {
    Resolution resolution = patch.resolution();
    // The coefficients do not show in which direction data vary, unless the angles take no part.
    boolean both = data && tail.angularShare() > 1e-6;
    double angularGain = both ? gain : gain * tail.angularShare();
    // While the angles are far too few, their error spills into the radial tail.
    double spill = unresolved ? tail.angularShare() / 5 : 0;
    double radialGain = data ? gain : gain * (1 - tail.angularShare() - spill);
    Patch wider = patch;
    if (angularGain > 1 || (data && resolution.order() >= Orders.highest(patch.cell(), 1))) {
      int steps =
          Math.min(
              steps(Math.max(1, angularGain), tail.angularDecay()),
              Math.max(4, resolution.angular()));
      int angular = Math.min(Orders.highestAngular(patch), resolution.angular() + steps);
      if (angular == resolution.angular() && angularGain > radialGain) {
        return new Change(List.of(patch), EXHAUSTED);
      }
      wider =
          patch.at(
              resolution
                  .withAngular(angular)
                  .withAzimuthal(
                      resolution.azimuthal() + (data && resolution.azimuthal() < angular ? 1 : 0)));
    }
    return radialGain > 1
        ? enlarge(wider, radialGain)
        : new Change(List.of(wider), "more angular features");
  }

  /** Treats the patch of several centres, given by what factors its two errors must fall. */
  public static Change enlargeAtoms(Patch patch, double basis, double quadrature) {
    Resolution resolution = patch.resolution();
    if (quadrature > 0.5 && quadrature > basis / 10) {
      resolution =
          resolution.withExtraPoints(resolution.extraPoints() + 3 + (int) Math.log10(quadrature));
    }
    int steps = basis < 0.5 ? 0 : Math.min(3, 1 + (int) (Math.log10(basis) / Orders.ATOMIC_DIGITS));
    int angular = Math.min(Orders.highestAngular(patch), resolution.angular() + steps);
    int order =
        Math.min(Orders.highest(Cell.INTERVAL, 1), resolution.order() + steps + (steps + 1) / 2);
    return new Change(
        List.of(patch.at(resolution.withAngular(angular).withOrder(order))),
        steps > 0 ? "more features" : "more quadrature points");
  }

  /** Returns how many more orders gain a factor, at a given decay over two orders. */
  private static int steps(double gain, double decay) {
    double rate = -Math.log(Math.max(1e-4, Math.min(0.3, decay)));
    return Math.max(2, (int) Math.ceil(2 * Math.log(gain) / rate));
  }

  /** Lowers the error of a patch by a factor, with a higher order or a split. */
  public Change enlarge(Patch patch, double gain) {
    Cell cell = patch.cell();
    int order = patch.resolution().order();
    int highest = Orders.highest(cell, patches);
    int needed = order + steps(gain, tail.decay());
    boolean slow = jagged || tail.decay() > ErrorBudget.SLOW_DECAY / 5;
    boolean leaning = false;
    for (int gradingDepth : patch.gradingDepth()) {
      leaning |= Math.abs(gradingDepth) >= Patch.SINGULAR_DEPTH - 1;
    }
    boolean graded = slow && leaning && order >= Orders.MODEST;
    int utmost = Orders.utmost(cell, patches);
    boolean suffices = needed <= utmost + 1 && order < utmost;
    boolean early = order < Orders.MODEST || (patch.corner() != null && order < highest);
    if (!graded && !(jagged && order >= Orders.MODEST) && (suffices || early)) {
      int raised =
          Orders.atLeast(suffices ? Math.min(needed, utmost) : Math.min(order + 6, highest));
      return new Change(List.of(patch.at(patch.resolution().withOrder(raised))), "more features");
    }
    return divide(patch, gain, needed, graded);
  }

  private Change divide(Patch patch, double gain, int needed, boolean graded) {
    Cell cell = patch.cell();
    int order = patch.resolution().order();
    int highest = Orders.highest(cell, patches);
    int kept =
        graded || jagged
            ? order
            : Math.max(
                Orders.MODEST, Math.min(Math.min(order + 6, highest), (int) (HALVED * needed) + 2));
    boolean[] axes = new boolean[tail.axes().length];
    double most = 0;
    for (double share : tail.axes()) {
      most = Math.max(most, share);
    }
    for (int axis = 0; axis < axes.length; axis++) {
      // An axis that is left whole keeps its part of the error, which only the order can lower.
      double share = most > 0 ? tail.axes()[axis] / most : 1;
      double rest = gain * share * share;
      int alone = rest > 1 ? order + steps(rest, tail.decay()) : rest > 1e-3 ? order : order - 2;
      axes[axis] = share >= SIGNIFICANT || (alone > Math.max(order, highest) && !graded && !jagged);
      kept =
          axes[axis] || jagged ? kept : Math.max(kept, Math.min(alone, Math.max(order, highest)));
    }
    Patch parent =
        patch.at(
            patch
                .resolution()
                .withOrder(Orders.atLeast(kept))
                .withExtraPoints(patch.resolution().extraPoints() / 2));
    if (cell == Cell.TRIANGLE) {
      return new Change(
          patch.corner() == null ? PatchSplits.quarter(parent) : peel(patch, parent), "a split");
    }
    return new Change(split(parent, axes, graded, gain), graded ? "a graded split" : "a split");
  }

  /** The rest loses the corner's functions, so it keeps its order and is halved if it is wide. */
  private static List<Patch> peel(Patch patch, Patch lowered) {
    List<Patch> parts = new ArrayList<>(PatchSplits.peel(lowered, TIP));
    Patch rest = parts.remove(1).at(patch.resolution().withExtraPoints(0));
    double[] first = rest.placement().position(1, 0);
    double width = Vectors.distance(first, rest.placement().position(1, 1));
    double length =
        Vectors.distance(patch.placement().position(0, 0), rest.placement().position(1, 0.5));
    parts.addAll(width > length ? PatchSplits.across(rest, 1, 0.5) : List.of(rest));
    return parts;
  }

  private static List<Patch> split(Patch parent, boolean[] axes, boolean graded, double gain) {
    List<Patch> parts = List.of(parent);
    for (int axis = 0; axis < axes.length; axis++) {
      if (axes[axis]) {
        List<Patch> next = new ArrayList<>();
        for (Patch part : parts) {
          next.addAll(splitAxis(part, axis, graded, gain));
        }
        parts = next;
      }
    }
    return parts;
  }

  /** Once an end has proved singular, a line of patches takes several layers in one round. */
  private static List<Patch> splitAxis(Patch patch, int axis, boolean graded, double gain) {
    int gradingDepth = patch.gradingDepth()[axis];
    if (!graded || Math.abs(gradingDepth) < Patch.SINGULAR_DEPTH - 1) {
      return PatchSplits.across(patch, axis, 0.5);
    }
    boolean chain = patch.cell() == Cell.INTERVAL || patch.cell().isRound();
    int layers =
        chain && Math.abs(gradingDepth) > Patch.SINGULAR_DEPTH
            ? (int) Math.min(4, 1 + Math.log10(gain) / 2)
            : 1;
    List<Patch> parts = new ArrayList<>();
    Patch end = patch;
    for (int layer = 0; layer < layers; layer++) {
      List<Patch> halves = PatchSplits.across(end, axis, gradingDepth < 0 ? GRADED : 1 - GRADED);
      parts.add(halves.get(gradingDepth < 0 ? 1 : 0));
      end = halves.get(gradingDepth < 0 ? 0 : 1);
    }
    parts.add(end);
    return parts;
  }
}

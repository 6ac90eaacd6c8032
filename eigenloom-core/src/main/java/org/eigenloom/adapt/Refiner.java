package org.eigenloom.adapt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eigenloom.galerkin.Element;
import org.eigenloom.layout.Orders;
import org.eigenloom.linalg.Parallel;
import org.eigenloom.patch.Cell;
import org.eigenloom.patch.Joint;
import org.eigenloom.patch.Level;
import org.eigenloom.patch.Patch;
import org.eigenloom.patch.Small;
import org.eigenloom.patch.Splits;

/**
 * Improves what limits the accuracy on each patch: more features where the modes are smooth, a
 * split where they are not or the features are many already, or more quadrature points. Each patch
 * is refined by as much as its coefficients' decay predicts, so one more round usually suffices.
 */
final class Refiner {
  /** The refined patches together may keep this share of the error allowed. */
  private static final double AIM = 0.4;

  /** No round tries to gain more than this factor; a larger error predicts too little. */
  private static final double MOST_GAIN = 1e9;

  /** The share of a patch that a split towards a singular end leaves at that end. */
  private static final double GRADED = 0.2;

  /** The share of a corner's triangle that keeps the corner when it is peeled. */
  private static final double TIP = 0.35;

  /** An axis is split if the tail varies along it by this share of the most that it does. */
  private static final double SIGNIFICANT = 0.3;

  /** Halving a patch leaves each half in need of this share of the order, plus two. */
  private static final double HALVED = 0.65;

  /** The flux at a wall is noise while its estimate is below so many times the patch's others. */
  static final double WALL_NOISE = 300;

  /** Through the seams, a patch takes on about this share of its worst neighbour's error. */
  private static final double POLLUTION = 0.02;

  /** Points are added while the extra ones are fewer than so many times the order; by dimension. */
  private static final int[] MOST_POINTS = {1, 3, 1};

  /** Above this estimate the modes are not yet resolved. */
  private static final double UNRESOLVED = 1e-3;

  private final Round round;
  private final double[] allowed;
  private final double[] weights;
  private final double threshold;
  private final double[] pollution;

  /** The new patches, and a sentence on what was done. */
  record Result(List<Patch> patches, String decision, boolean changed, boolean anglesExhausted) {}

  private record Change(List<Patch> patches, String kind) {}

  Refiner(Round round, double tolerance) {
    this.round = round;
    Estimates estimates = round.estimates();
    allowed = estimates.allowed(tolerance);
    weights = new double[allowed.length];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < allowed.length; i++) {
      allowed[i] = Math.max(allowed[i], estimates.own()[i] / MOST_GAIN);
      least = Math.min(least, allowed[i]);
    }
    for (int i = 0; i < allowed.length; i++) {
      weights[i] = Math.sqrt(least / allowed[i]);
    }
    threshold = threshold();
    pollution = pollution();
  }

  /** Returns whether the cut-off domain, and not the patches at its walls, limits the accuracy. */
  boolean needsReach() {
    for (int i = 0; i < allowed.length; i++) {
      double sum = 0;
      for (Errors errors : round.errors()) {
        sum += errors.wall()[i] - noise(errors, i);
      }
      double rest = round.estimates().own()[i] - round.estimates().walls()[i];
      if (sum > AIM * allowed[i] && sum > 1e-4 * rest) {
        return true;
      }
    }
    return false;
  }

  private static double noise(Errors errors, int mode) {
    return errors.wall()[mode] < WALL_NOISE * errors.local(mode) ? errors.wall()[mode] : 0;
  }

  /** Returns the largest error that every patch may keep, as a share of what is allowed. */
  private double threshold() {
    double low = AIM / round.errors().size();
    double high = AIM;
    for (int step = 0; step < 12; step++) {
      double middle = Math.sqrt(low * high);
      boolean fits = true;
      for (int i = 0; i < allowed.length && fits; i++) {
        double sum = 0;
        for (Errors errors : round.errors()) {
          sum += Math.min(middle, (errors.local(i) + noise(errors, i)) / allowed[i]);
        }
        fits = sum <= AIM;
      }
      low = fits ? middle : low;
      high = fits ? high : middle;
    }
    return low;
  }

  /** Returns the error on each patch that refining its neighbours will remove. */
  private double[] pollution() {
    List<Patch> patches = new ArrayList<>();
    double[] worst = new double[round.errors().size()];
    for (Element element : round.system().elements()) {
      for (int i = 0; i < allowed.length; i++) {
        worst[patches.size()] =
            Math.max(
                worst[patches.size()], round.errors().get(patches.size()).basis()[i] / allowed[i]);
      }
      patches.add(element.patch());
    }
    double[] pollution = new double[worst.length];
    for (Joint joint :
        patches.get(0).cell() == Cell.INTERVAL ? List.<Joint>of() : Joint.find(patches)) {
      int one = joint.first().patch();
      int two = joint.second().patch();
      pollution[one] = Math.max(pollution[one], POLLUTION * worst[two]);
      pollution[two] = Math.max(pollution[two], POLLUTION * worst[one]);
    }
    return pollution;
  }

  Result refine() {
    List<Element> elements = round.system().elements();
    List<Patch> patches = new ArrayList<>();
    Map<String, Integer> kinds = new TreeMap<>();
    for (Change change : Parallel.map(elements.size(), this::improve)) {
      patches.addAll(change.patches());
      kinds.put(change.kind(), kinds.getOrDefault(change.kind(), 0) + 1);
    }
    kinds.remove("");
    boolean exhausted = kinds.remove("exhausted") != null;
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Integer> kind : kinds.entrySet()) {
      parts.add(
          kind.getKey()
              + " on "
              + kind.getValue()
              + (kind.getValue() == 1 ? " patch" : " patches"));
    }
    return new Result(patches, String.join(", ", parts), !kinds.isEmpty(), exhausted);
  }

  private Change improve(int index) {
    Element element = round.system().elements().get(index);
    Patch patch = element.patch();
    Errors errors = round.errors().get(index);
    double basis = 0;
    double quadrature = 0;
    double oscillation = 0;
    for (int i = 0; i < allowed.length; i++) {
      basis = Math.max(basis, (errors.basis()[i] + noise(errors, i)) / allowed[i] / threshold);
      quadrature = Math.max(quadrature, errors.quadrature()[i] / allowed[i] / threshold);
      oscillation = Math.max(oscillation, errors.oscillation()[i] / allowed[i] / threshold);
    }
    basis = Math.max(0, basis - pollution[index] / threshold);
    if (basis + quadrature + oscillation <= 1) {
      return new Change(List.of(patch), "");
    }
    Level level = patch.level();
    if (quadrature > basis + oscillation
        && !errors.rough()
        && level.extraPoints() < MOST_POINTS[patch.cell().dimension() - 1] * level.order()) {
      Level more = level.withExtraPoints(2 * level.extraPoints() + Math.max(4, level.order() / 2));
      if (basis + oscillation < 0.5) {
        return new Change(List.of(patch.at(more)), "more quadrature points");
      }
      patch = patch.at(more);
      quadrature = 0;
    }
    Tail tail =
        Tail.of(
            element, round.system().pencil().rows(round.fine().vectors(), index), weights, true);
    boolean data = quadrature + oscillation > 10 * basis;
    double gain = 2 * (basis + quadrature + oscillation);
    boolean jagged = data && (errors.rough() || quadrature > oscillation);
    if (!patch.cell().isRound()) {
      return enlarge(patch, tail, gain, jagged);
    }
    return enlargeRound(patch, tail, gain, data, jagged);
  }

  private Change enlargeRound(Patch patch, Tail tail, double gain, boolean data, boolean jagged) {
    Level level = patch.level();
    // The coefficients do not show in which direction data vary, unless the angles take no part.
    boolean both = data && tail.angularShare() > 1e-6;
    double angularGain = both ? gain : gain * tail.angularShare();
    // While the angles are far too few, their error spills into the radial tail.
    double spill = round.estimates().worst() > UNRESOLVED ? tail.angularShare() / 5 : 0;
    double radialGain = data ? gain : gain * (1 - tail.angularShare() - spill);
    Patch wider = patch;
    if (angularGain > 1 || (data && level.order() >= Orders.highest(patch.cell(), 1))) {
      int steps =
          Math.min(
              steps(Math.max(1, angularGain), tail.angularDecay()), Math.max(4, level.angular()));
      int angular = Math.min(Orders.highestAngular(patch), level.angular() + steps);
      if (angular == level.angular() && angularGain > radialGain) {
        return new Change(List.of(patch), "exhausted");
      }
      wider =
          patch.at(
              level
                  .withAngular(angular)
                  .withAzimuthal(
                      level.azimuthal() + (data && level.azimuthal() < angular ? 1 : 0)));
    }
    return radialGain > 1
        ? enlarge(wider, tail, radialGain, jagged)
        : new Change(List.of(wider), "more angular features");
  }

  /** Returns how many more orders gain a factor, at a given decay over two orders. */
  private static int steps(double gain, double decay) {
    double rate = -Math.log(Math.max(1e-4, Math.min(0.3, decay)));
    return Math.max(2, (int) Math.ceil(2 * Math.log(gain) / rate));
  }

  private Change enlarge(Patch patch, Tail tail, double gain, boolean jagged) {
    Cell cell = patch.cell();
    int order = patch.level().order();
    int highest = Orders.highest(cell, round.errors().size());
    int needed = order + steps(gain, tail.decay());
    boolean slow = jagged || tail.decay() > Errors.SLOW_DECAY / 5;
    boolean leaning = false;
    for (int lean : patch.lean()) {
      leaning |= Math.abs(lean) >= Patch.SINGULAR_LEAN - 1;
    }
    boolean graded = slow && leaning && order >= Orders.MODEST;
    int utmost = Orders.utmost(cell, round.errors().size());
    boolean suffices = needed <= utmost + 1 && order < utmost;
    boolean early = order < Orders.MODEST || (patch.corner() != null && order < highest);
    if (!graded && !(jagged && order >= Orders.MODEST) && (suffices || early)) {
      int raised =
          Orders.atLeast(suffices ? Math.min(needed, utmost) : Math.min(order + 6, highest));
      return new Change(List.of(patch.at(patch.level().withOrder(raised))), "more features");
    }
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
                .level()
                .withOrder(Orders.atLeast(kept))
                .withExtraPoints(patch.level().extraPoints() / 2));
    if (cell == Cell.TRIANGLE) {
      return new Change(
          patch.corner() == null ? Splits.quarter(parent) : peel(patch, parent), "a split");
    }
    return new Change(split(parent, axes, graded, gain), graded ? "a graded split" : "a split");
  }

  /** The rest loses the corner's functions, so it keeps its order and is halved if it is wide. */
  private static List<Patch> peel(Patch patch, Patch lowered) {
    List<Patch> parts = new ArrayList<>(Splits.peel(lowered, TIP));
    Patch rest = parts.remove(1).at(patch.level().withExtraPoints(0));
    double[] first = rest.placement().position(1, 0);
    double width = Small.distance(first, rest.placement().position(1, 1));
    double length =
        Small.distance(patch.placement().position(0, 0), rest.placement().position(1, 0.5));
    parts.addAll(width > length ? Splits.across(rest, 1, 0.5) : List.of(rest));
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
    int lean = patch.lean()[axis];
    if (!graded || Math.abs(lean) < Patch.SINGULAR_LEAN - 1) {
      return Splits.across(patch, axis, 0.5);
    }
    boolean chain = patch.cell() == Cell.INTERVAL || patch.cell().isRound();
    int layers =
        chain && Math.abs(lean) > Patch.SINGULAR_LEAN
            ? (int) Math.min(4, 1 + Math.log10(gain) / 2)
            : 1;
    List<Patch> parts = new ArrayList<>();
    Patch end = patch;
    for (int layer = 0; layer < layers; layer++) {
      List<Patch> halves = Splits.across(end, axis, lean < 0 ? GRADED : 1 - GRADED);
      parts.add(halves.get(lean < 0 ? 1 : 0));
      end = halves.get(lean < 0 ? 0 : 1);
    }
    parts.add(end);
    return parts;
  }
}

package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.space.CoefficientDecay;
import org.eigenloom.space.HpDecision;
import org.eigenloom.space.HpDecision.Change;

/**
 * Shares the error allowed among the patches, and finds what limits the accuracy on those that
 * exceed their share: the quadrature, the basis, or the reach of the domain.
 */
final class RefinementMarker {
  /** The refined patches together may keep this share of the error allowed. */
  private static final double AIM = 0.4;

  /** No round tries to gain more than this factor; a larger error predicts too little. */
  private static final double MOST_GAIN = 1e9;

  /** The flux at a wall is noise while its estimate is below so many times the patch's others. */
  static final double WALL_NOISE = 300;

  /** Through the interfaces, a patch takes on about this share of its worst neighbour's error. */
  private static final double POLLUTION = 0.02;

  /** Points are added while the extra ones are fewer than so many times the order; by dimension. */
  private static final int[] MOST_POINTS = {1, 3, 1};

  /** Above this estimate the modes are not yet resolved. */
  private static final double UNRESOLVED = 1e-3;

  private final AdaptiveRound round;
  private final double[] allowed;
  private final double[] weights;
  private final double threshold;
  private final double[] pollution;

  /** The new patches, and a sentence on what was done. */
  record Result(List<Patch> patches, String decision, boolean changed, boolean anglesExhausted) {}

  RefinementMarker(AdaptiveRound round, double tolerance) {
    this.round = round;
    EigenvalueEstimates estimates = round.estimates();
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
      for (ErrorBudget errors : round.errors()) {
        sum += errors.wall()[i] - noise(errors, i);
      }
      double rest = round.estimates().own()[i] - round.estimates().walls()[i];
      if (sum > AIM * allowed[i] && sum > 1e-4 * rest) {
        return true;
      }
    }
    return false;
  }

  private static double noise(ErrorBudget errors, int mode) {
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
        for (ErrorBudget errors : round.errors()) {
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
    for (PatchInterface pair :
        patches.get(0).cell() == Cell.INTERVAL
            ? List.<PatchInterface>of()
            : PatchInterface.find(patches)) {
      int one = pair.first().patch();
      int two = pair.second().patch();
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
    boolean exhausted = kinds.remove(HpDecision.EXHAUSTED) != null;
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
    ErrorBudget errors = round.errors().get(index);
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
    Resolution resolution = patch.resolution();
    if (patch.isMolecular()) {
      return HpDecision.enlargeAtoms(patch, basis, quadrature);
    }
    if (quadrature > basis + oscillation
        && !errors.rough()
        && resolution.extraPoints()
            < MOST_POINTS[patch.cell().dimension() - 1] * resolution.order()) {
      Resolution more =
          resolution.withExtraPoints(
              2 * resolution.extraPoints() + Math.max(4, resolution.order() / 2));
      if (basis + oscillation < 0.5) {
        return new Change(List.of(patch.at(more)), "more quadrature points");
      }
      patch = patch.at(more);
      quadrature = 0;
    }
    CoefficientDecay tail =
        CoefficientDecay.of(
            element, round.system().pencil().rows(round.fine().vectors(), index), weights, true);
    boolean data = quadrature + oscillation > 10 * basis;
    double gain = 2 * (basis + quadrature + oscillation);
    boolean jagged = data && (errors.rough() || quadrature > oscillation);
    HpDecision remedy = new HpDecision(tail, jagged, round.errors().size());
    return patch.cell().isRound()
        ? remedy.enlargeRound(patch, gain, data, round.estimates().worst() > UNRESOLVED)
        : remedy.enlarge(patch, gain);
  }
}

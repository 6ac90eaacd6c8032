package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.assembly.Element;
import org.eigenloom.assembly.NitscheFace;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.estimate.ErrorBudget;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.space.PatchChange;
import org.eigenloom.space.PatchSolution;
import org.eigenloom.space.PatchSpace;
import org.eigenloom.space.RefinementTarget;

/**
 * Shares the error allowed among the patches, marks those that exceed their share, and asks their
 * spaces to refine them by as much.
 */
final class RefinementMarker {
  /** The refined patches together may keep this share of the error allowed. */
  private static final double AIM = 0.4;

  /** The share of each patch is found by so many bisections of its logarithm, to within 0.3%. */
  private static final int BISECTIONS = 12;

  /** No round tries to gain more than this factor; a larger error predicts too little. */
  private static final double MOST_GAIN = 1e9;

  /** The flux at a truncation is noise while its estimate is below so many times the others. */
  private static final double FLUX_NOISE = 300;

  /** A truncation error below this share of the rest waits until the patches are better. */
  private static final double PREMATURE = 1e-4;

  /** Through the interfaces, a patch takes on about this share of its worst neighbour's error. */
  private static final double POLLUTION = 0.02;

  /** Above this estimate the modes are not yet resolved. */
  private static final double PREASYMPTOTIC = 1e-3;

  private final Round round;
  private final List<ErrorBudget> budgets;
  private final double[] allowed;

  /** The new patches, and how many of the old ones each change was made to. */
  record Result(List<Patch> patches, Map<PatchChange, Integer> changes, boolean anglesExhausted) {
    boolean changed() {
      return !changes.isEmpty();
    }

    String describe() {
      List<String> parts = new ArrayList<>();
      changes.forEach((change, count) -> parts.add(change.on(count)));
      return String.join(", ", parts);
    }
  }

  RefinementMarker(Round round, double tolerance) {
    this.round = round;
    budgets = round.budgets();
    allowed = round.estimates().allowed(tolerance);
    for (int i = 0; i < allowed.length; i++) {
      allowed[i] = Math.max(allowed[i], round.estimates().own()[i] / MOST_GAIN);
    }
  }

  /** Returns whether the truncation, and not the patches next to it, limits the accuracy. */
  boolean isTruncationLimited() {
    for (int i = 0; i < allowed.length; i++) {
      double sum = 0;
      for (ErrorBudget budget : budgets) {
        sum += budget.truncation()[i] - noise(budget, i);
      }
      double rest = round.estimates().own()[i] - round.estimates().truncation()[i];
      if (sum > AIM * allowed[i] && sum > PREMATURE * rest) {
        return true;
      }
    }
    return false;
  }

  private static double noise(ErrorBudget budget, int mode) {
    return budget.truncation()[mode] < FLUX_NOISE * budget.local(mode)
        ? budget.truncation()[mode]
        : 0;
  }

  Result refine() {

    double share = share();
    double[] pollution = pollution();
    // Each mode counts in inverse proportion to the error allowed in it.
    double least = Double.POSITIVE_INFINITY;
    for (double each : allowed) {
      least = Math.min(least, each);
    }
    double[] weights = new double[allowed.length];
    for (int i = 0; i < allowed.length; i++) {
      weights[i] = Math.sqrt(least / allowed[i]);
    }
    List<Patch> patches = new ArrayList<>();
    Map<PatchChange, Integer> changes = new EnumMap<>(PatchChange.class);
    for (PatchSpace.Refinement refinement :
        Parallel.map(budgets.size(), patch -> refine(patch, share, pollution[patch], weights))) {
      patches.addAll(refinement.patches());
      changes.merge(refinement.change(), 1, Integer::sum);
    }
    changes.remove(PatchChange.NONE);
    return new Result(patches, changes, changes.remove(PatchChange.EXHAUSTED) != null);
  }

  private PatchSpace.Refinement refine(
      int index, double share, double pollution, double[] weights) {
    Element element = round.system().elements().get(index);
    ErrorBudget budget = budgets.get(index);
    double[] own = budget.basis().clone();
    for (int i = 0; i < own.length; i++) {
      own[i] += noise(budget, i);
    }
    double basis = Math.max(0, excess(own) / share - pollution / share);
    double quadrature = excess(budget.quadrature()) / share;
    double oscillation = excess(budget.oscillation()) / share;
    if (basis + quadrature + oscillation <= 1) {
      return new PatchSpace.Refinement(List.of(element.patch()), PatchChange.NONE);
    }
    boolean early = round.estimates().worst() > PREASYMPTOTIC;
    var target =
        new RefinementTarget(basis, quadrature, oscillation, budget.rough(), early, budgets.size());
    Dense modes = round.system().pencil().rows(round.fine(), index);
    return element
        .space()
        .refine(target, new PatchSolution(element.basis(), element.stiffness(), modes, weights));
  }

  /** Returns the largest ratio of a mode's error to what is allowed in it. */
  private double excess(double[] errors) {
    double excess = 0;
    for (int i = 0; i < allowed.length; i++) {
      excess = Math.max(excess, errors[i] / allowed[i]);
    }
    return excess;
  }

  /** Returns the largest error that every patch may keep, as a share of what is allowed. */
  private double share() {
    double low = AIM / budgets.size();
    double high = AIM;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(low * high);
      boolean fits = true;
      for (int i = 0; i < allowed.length && fits; i++) {
        double sum = 0;
        for (ErrorBudget budget : budgets) {
          sum += Math.min(middle, (budget.local(i) + noise(budget, i)) / allowed[i]);
        }
        fits = sum <= AIM;
      }
      low = fits ? middle : low;
      high = fits ? high : middle;
    }
    return low;
  }

  /** Returns the error on each patch that refining its neighbours will remove; none on a line. */
  private double[] pollution() {
    double[] pollution = new double[budgets.size()];
    for (NitscheFace face : round.system().faces()) {
      for (int end = 0;
          end < 2 && face.ends().size() == 2 && round.system().model().dimension() > 1;
          end++) {
        int own = face.ends().get(end).patch();
        ErrorBudget neighbour = budgets.get(face.ends().get(1 - end).patch());
        pollution[own] = Math.max(pollution[own], POLLUTION * excess(neighbour.basis()));
      }
    }
    return pollution;
  }
}

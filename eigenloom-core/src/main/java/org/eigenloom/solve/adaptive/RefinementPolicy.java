package org.eigenloom.solve.adaptive;

import java.util.List;
import org.eigenloom.analysis.Survey;
import org.eigenloom.analysis.asymptotics.SpectrumGuess;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.request.Request;
import org.eigenloom.space.ResolutionTarget;
import org.eigenloom.space.selection.SizedPatches;
import org.jspecify.annotations.Nullable;

/**
 * Decides what follows each round on one layout. The estimates speak only of what the patches
 * resolve, so before they are trusted the layout is held against the energies that were found.
 */
final class RefinementPolicy {
  /** Eigenvalues are trusted as energies for the layout from this estimate on. */
  private static final double ROUGHLY_KNOWN = 0.05;

  /** Each look closer to the continuum divides the distance from it by this. */
  private static final double CLOSER = 1e4;

  /**
   * A tuned basis is made for an energy this share beyond the one found, so that it is done once.
   */
  private static final double HEADROOM = 0.1;

  private final Survey survey;
  private final SpectrumGuess guess;
  private final Request request;
  private final Refiner refiner;
  private final LayoutPlan plan;
  private final Layout layout;

  RefinementPolicy(
      Survey survey, Request request, ResourceLimits limits, LayoutPlan plan, Layout layout) {
    this.survey = survey;
    this.guess = survey.energies();
    this.request = request;
    refiner = new Refiner(limits, request.tolerance());
    this.plan = plan;
    this.layout = layout;
  }

  /**
   * Sizes the layout for the tolerance, or for a looser one if that is all that can be afforded.
   */
  SizedPatches firstPatches() {

    return refiner.first(
        request.tolerance(),
        tolerance -> size(layout.patches(), plan.energy(), tolerance, request.resolved()));
  }

  /** Returns what to do in place of a round on patches that would miss states, or null. */
  @Nullable Decision beforeRound(SizedPatches sized) {
    return Refiner.uncentredIfNeeded(sized, plan, survey.model());
  }

  Decision afterRound(AdaptiveRound round, SizedPatches sized) {
    EigenvalueEstimates estimates = round.estimates();
    RefinementMarker marker = new RefinementMarker(round, request.tolerance());
    double energy = Math.max(plan.energy(), Math.min(estimates.top(), guess.searchLimit()));
    boolean settled = estimates.isSettled(request.tolerance());
    if (!settled && marker.isTruncationLimited()) {
      return new Decision.LayOut(
          "The states reach the artificial wall: moving it out",
          plan.wider(energy),
          "The states do not die away towards infinity; the spectrum may be continuous.");
    }
    if (!settled && !(estimates.worst() < ROUGHLY_KNOWN)) {
      return refine(round, marker, sized);
    }
    Decision other = otherLayout(estimates.top(), energy);
    return other != null ? other : checkResolution(round, marker, sized, energy);
  }

  /** Returns a layout for the energy found, if this one cannot serve it, or null. */
  private @Nullable Decision otherLayout(double top, double energy) {
    if (survey.wells(energy).size() > survey.wells(plan.energy()).size()) {
      return new Decision.LayOut(
          "Another well is deep enough to hold a state: adding it",
          plan.at(energy),
          "There are too many wells.");
    }
    if (layout.tuned() && top > plan.energy()) {
      double beyond = Math.min(top - plan.energy(), guess.searchLimit() - top);
      return new Decision.LayOut(
          "The states decay more slowly than the basis: widening it",
          plan.at(top + HEADROOM * beyond));
    }
    return null;
  }

  /** Ends the solve only if every place where a state of the energy is allowed is resolved. */
  private Decision checkResolution(
      AdaptiveRound round, RefinementMarker marker, SizedPatches sized, double energy) {
    EigenvalueEstimates estimates = round.estimates();
    SizedPatches resolved =
        energy > plan.energy() ? size(sized.patches(), energy, ResolutionTarget.LOOSE, 0) : sized;
    if (!Patch.areSame(resolved.patches(), sized.patches())) {
      return new Decision.Refine(
          "The eigenvalues are higher than was guessed: resolving them everywhere", resolved);
    }
    if (estimates.count() < request.count()
        && guess.continuum().isPresent()
        && plan.energy() < guess.searchLimit()) {
      return closerToContinuum("Too few bound states: looking closer to the continuum");
    }
    Decision uncentred = beforeRound(resolved);
    if (uncentred != null) {
      return uncentred;
    }
    if (!estimates.isSettled(request.tolerance()) || lacksFunctions(estimates)) {
      return refine(round, marker, resolved);
    }
    boolean met = estimates.worst() <= request.tolerance();
    String note = met ? "The tolerance is met" : "Only rounding errors are left";
    String obstacle = "The ball would need more angular functions than it can have.";
    return new Decision.Stop(
        note, resolved.underResolved() ? obstacle : "", !resolved.underResolved());
  }

  /** Returns a layout for more weakly bound states, or the end if none are looked for. */
  Decision closerToContinuum(String note) {
    if (guess.continuum().isEmpty()) {
      return new Decision.Stop("The basis holds too few states where the density is not zero.");
    }
    if (plan.energy() >= guess.searchLimit()) {
      return new Decision.Stop("");
    }
    double threshold = guess.continuum().orElseThrow();
    return new Decision.LayOut(
        note,
        plan.at(Math.min(guess.searchLimit(), threshold - (threshold - plan.energy()) / CLOSER)));
  }

  private Decision refine(AdaptiveRound round, RefinementMarker marker, SizedPatches sized) {
    RefinementMarker.Result result = marker.refine();
    if (result.anglesExhausted()
        && plan.canLeaveCentre(survey.model())
        && survey.model().dimension() == 2) {
      return new Decision.LayOut(
          "The states vary too fast around the centre: leaving polar coordinates",
          plan.uncentred());
    }
    if (lacksFunctions(round.estimates())) {
      return new Decision.Refine(
          "The basis holds too few states: enlarging it",
          size(sized.patches(), plan.energy(), request.tolerance(), round.basisSize()));
    }
    return refiner.next(round, result, sized);
  }

  /** Without a continuum, only a small basis can explain too few states. */
  private boolean lacksFunctions(EigenvalueEstimates estimates) {
    return estimates.count() < request.count() && guess.continuum().isEmpty();
  }

  /** Sizes patches with room for so many states; 0 is for patches that were sized before. */
  private SizedPatches size(List<Patch> patches, double energy, double tolerance, int states) {
    ResolutionTarget target =
        ResolutionTarget.of(survey, energy, tolerance, request.isInterior(), states > 0)
            .with(layout.corners());
    return SizedPatches.of(patches, target, states, ResourceLimits.MOST_PATCHES);
  }
}

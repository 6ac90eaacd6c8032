package org.eigenloom.solve.adaptive;

import java.util.List;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.HermitianEigensolver;
import org.eigenloom.analysis.Survey;
import org.eigenloom.assembly.Assembler;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.estimate.EigenvalueEstimates;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.partition.layout.LayoutPlan;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.Outcome;
import org.eigenloom.space.selection.OrderSelection;

/** The refinement loop of one solve: what to do after each round, and when to stop. */
final class AdaptiveLoop {
  /** Every allowed region is resolved to this tolerance, so that no state in it is passed over. */
  private static final double SIGHT = 1e-2;

  /** Eigenvalues are trusted as energies for the layout from this estimate on. */
  private static final double ROUGHLY_KNOWN = 0.05;

  /** Refinement has stalled when so many rounds have not halved the estimate; by dimension. */
  private static final int[] STALLED = {14, 6, 4};

  /** Each look closer to the continuum divides the distance from it by this. */
  private static final double CLOSER = 1e4;

  /** A refinement that falls short of the tolerance aims at a gain between these. */
  private static final double LEAST_AIMED = 2.5;

  private static final double MOST_AIMED = 1e4;

  private static final int MOST_LAYOUTS = 12;
  private static final int MOST_ROUNDS = 200;

  private final Survey survey;
  private final Request request;
  private final BestResult report;
  private final HermitianEigensolver search;
  private final ResourceLimits budget;
  private LayoutPlan plan;
  private Layout layout;
  private List<Patch> patches;
  private String obstacle = "";
  private boolean complete;
  private boolean blind;
  private boolean fresh = true;
  private int layouts;
  private int idle;
  private double record = Double.POSITIVE_INFINITY;

  AdaptiveLoop(Survey survey, Request request, BestResult report) {
    this.survey = survey;
    this.request = request;
    this.report = report;
    plan =
        LayoutPlan.first(
            survey
                .energies()
                .highest(request.count() + HermitianEigensolver.GUARDS, request.near()),
            request.tolerance());
    search = new HermitianEigensolver(request, survey);
    budget = new ResourceLimits(request, survey.model().isComplex(), report);
    layout = Layout.of(survey, plan);
    patches = sized();
  }

  Outcome run() {
    report.note(layout.description(), 0, patches.size(), Double.NaN);
    try (Assembler assembler = new Assembler(survey.model(), request.seed())) {
      boolean going = true;
      for (int round = 0; going; round++) {
        Parallel.checkInterrupted();
        going = round < MOST_ROUNDS ? step(assembler) : stop("Refinement does not converge.");
      }
    }
    double margin = survey.energies().continuum().orElse(plan.energy()) - plan.energy();
    return report.outcome(
        survey.warnings(), survey.energies().continuum(), obstacle, complete, margin);
  }

  /**
   * Sizes the layout for the tolerance, or for a looser one if that is all that can be afforded.
   */
  private List<Patch> sized() {
    double tolerance = request.tolerance();
    while (true) {
      List<Patch> fitted =
          fit(
              layout.patches(),
              plan.energy(),
              tolerance,
              request.count() + HermitianEigensolver.GUARDS);
      if (tolerance >= SIGHT || budget.isCheap(fitted)) {
        return fitted;
      }
      tolerance = Math.min(SIGHT, 1e3 * tolerance);
    }
  }

  private List<Patch> fit(List<Patch> given, double energy, double tolerance, int states) {
    OrderSelection sizing =
        new OrderSelection(survey, energy, tolerance, request.near().isPresent());
    List<Patch> fitted = sizing.fit(given, states, RoundCost.MOST_PATCHES);
    blind = sizing.isBlind();
    return fitted;
  }

  private boolean canLeaveRings() {
    return plan.centred() && !(survey.model().extent() instanceof Extent.Ball);
  }

  /** Runs one round, and returns whether another follows. */
  private boolean step(Assembler assembler) {
    if (blind && canLeaveRings()) {
      return replan(plan.uncentred(), "");
    }
    String excess = budget.excess(patches);
    if (!excess.isEmpty() && !report.hasResult() && layouts == 0) {
      throw new BadInput(
          request.near().isPresent() ? "solve.near" : "solve.count",
          "Even a coarse solve would need "
              + excess
              + " Ask for fewer or lower eigenvalues, or simplify the problem.");
    }
    if (!excess.isEmpty()) {
      return stop("The next refinement would need " + excess);
    }
    if (report.hasResult() && !budget.isInTime(patches)) {
      return stop(budget.lateness());
    }
    RoundCost cost = budget.cost(patches);
    double started = report.seconds();
    try (Arena arena = new Arena()) {
      Discretisation system = assembler.assemble(patches, arena);
      Eigenpairs fine = search.find(system.pencil(), cost.order(), arena);
      if (fine == null) {
        report.note(
            "No state lies below the continuum yet", cost.size(), patches.size(), Double.NaN);
        return lookCloser();
      }
      AdaptiveRound round =
          AdaptiveRound.of(system, cost.order(), fine, search, layout.exterior(), arena);
      budget.learn(cost, started);
      report.offer(round, fresh && !complete);
      fresh = false;
      return decide(round);
    }
  }

  /** Starts from other patches than the first layout's. */
  void adopt(List<Patch> given, Exterior exterior) {
    layout = new Layout(given, exterior, "Took over the patches of another solve");
    patches = sized();
  }

  AdaptiveBackend.Solved settled(Outcome outcome) {
    return new AdaptiveBackend.Solved(outcome, survey, patches, layout.exterior());
  }

  private boolean stop(String reason) {
    obstacle = reason;
    return false;
  }

  private boolean decide(AdaptiveRound round) {
    EigenvalueEstimates estimates = round.estimates();
    RefinementMarker refiner = new RefinementMarker(round, request.tolerance());
    boolean settled = estimates.isSettled(request.tolerance());
    double energy =
        Math.max(plan.energy(), Math.min(estimates.top(), survey.energies().searchLimit()));
    complete = false;
    if (!settled && refiner.needsReach()) {
      note(round, "The states reach the artificial wall: moving it out");
      return replan(
          plan.wider(energy),
          "The states do not die away towards infinity; the spectrum may be continuous.");
    }
    if (estimates.worst() < ROUGHLY_KNOWN || settled) {
      if (survey.wells(energy).size() > survey.wells(plan.energy()).size()) {
        note(round, "Another well is deep enough to hold a state: adding it");
        return replan(plan.at(energy), "There are too many wells.");
      }
      if (patches.get(0).isMolecular() && estimates.top() > plan.energy()) {
        note(round, "The states decay more slowly than the basis: widening it");
        return replan(
            plan.at(
                estimates.top()
                    + 0.1
                        * Math.min(
                            estimates.top() - plan.energy(),
                            survey.energies().searchLimit() - estimates.top())),
            "");
      }
      List<Patch> seeing = energy > plan.energy() ? fit(patches, energy, SIGHT, 0) : patches;
      if (!OrderSelection.isSame(seeing, patches)) {
        note(round, "The eigenvalues are higher than was guessed: resolving them everywhere");
        patches = seeing;
        return true;
      }
      if (estimates.count() < request.count()
          && survey.energies().continuum().isPresent()
          && plan.energy() < survey.energies().searchLimit()) {
        note(round, "Too few bound states: looking closer to the continuum");
        return lookCloser();
      }
      if (blind && canLeaveRings()) {
        return true;
      }
      complete = settled && !blind;
      obstacle = blind ? "The ball would need more angular functions than it can have." : "";
    }
    if (settled
        && (estimates.count() == request.count() || survey.energies().continuum().isPresent())) {
      note(
          round,
          estimates.worst() <= request.tolerance()
              ? "The tolerance is met"
              : "Only rounding errors are left");
      return false;
    }
    return refine(round, refiner);
  }

  private boolean refine(AdaptiveRound round, RefinementMarker refiner) {
    double error = round.estimates().worst();
    idle = error < record / 2 || error > 1 ? 0 : idle + 1;
    record = idle == 0 ? error : record;
    RefinementMarker.Result result = refiner.refine();
    if (result.anglesExhausted() && canLeaveRings() && survey.model().dimension() == 2) {
      note(round, "The states vary too fast around the centre: leaving polar coordinates");
      return replan(plan.uncentred(), "");
    }
    if (round.estimates().count() < request.count() && survey.energies().continuum().isEmpty()) {
      note(round, "The basis holds too few states: enlarging it");
      patches = fit(patches, plan.energy(), request.tolerance(), round.basisSize());
      return true;
    }
    if (!result.changed() || idle >= STALLED[survey.model().dimension() - 1]) {
      note(round, "Refinement gains no more");
      return stop("Refinement gains no more.");
    }
    result = affordable(round, result);
    note(round, "Refining with " + result.decision());
    patches = result.patches();
    return true;
  }

  /** Aims lower if the refinement for the tolerance cannot be afforded, as long as that gains. */
  private RefinementMarker.Result affordable(AdaptiveRound round, RefinementMarker.Result wanted) {
    RefinementMarker.Result result = wanted;
    double error = round.estimates().worst();
    double aim = Math.max(request.tolerance(), error / MOST_AIMED);
    while (!budget.allows(result.patches())) {
      aim *= LEAST_AIMED;
      if (aim * LEAST_AIMED > error) {
        return wanted;
      }
      result = new RefinementMarker(round, aim).refine();
    }
    return result.changed() ? result : wanted;
  }

  private boolean lookCloser() {
    if (plan.energy() >= survey.energies().searchLimit()) {
      return false;
    }
    double edge = survey.energies().continuum().orElseThrow();
    return replan(
        plan.at(Math.min(survey.energies().searchLimit(), edge - (edge - plan.energy()) / CLOSER)),
        "");
  }

  private boolean replan(LayoutPlan next, String failure) {
    if (++layouts > (survey.hasLimit() ? MOST_LAYOUTS : MOST_LAYOUTS / 3)) {
      return stop(failure.isEmpty() ? "No layout of patches suits the problem." : failure);
    }
    plan = next;
    layout = Layout.of(survey, plan);
    patches = sized();
    fresh = true;
    idle = 0;
    record = Double.POSITIVE_INFINITY;
    report.note(layout.description(), 0, patches.size(), Double.NaN);
    return true;
  }

  private void note(AdaptiveRound round, String decision) {
    report.note(decision, round.basisSize(), round.errors().size(), round.estimates().worst());
  }
}

package org.eigenloom.adapt;

import java.util.List;
import org.eigenloom.eigen.Pairs;
import org.eigenloom.galerkin.Assembler;
import org.eigenloom.galerkin.Discretisation;
import org.eigenloom.galerkin.Reach;
import org.eigenloom.layout.Layout;
import org.eigenloom.layout.Plan;
import org.eigenloom.layout.Sizing;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Parallel;
import org.eigenloom.model.BadInput;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Outcome;
import org.eigenloom.model.Request;
import org.eigenloom.patch.Patch;
import org.eigenloom.survey.Survey;

/** The refinement loop of one solve: what to do after each round, and when to stop. */
final class Loop {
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
  private final Report report;
  private final Search search;
  private final Budget budget;
  private Plan plan;
  private Layout layout;
  private List<Patch> patches;
  private String obstacle = "";
  private boolean complete;
  private boolean blind;
  private boolean fresh = true;
  private int layouts;
  private int idle;
  private double record = Double.POSITIVE_INFINITY;

  Loop(Survey survey, Request request, Report report) {
    this.survey = survey;
    this.request = request;
    this.report = report;
    plan =
        Plan.first(
            survey.energies().highest(request.count() + Search.GUARDS, request.near()),
            request.tolerance());
    search = new Search(request, survey);
    budget = new Budget(request, survey.model().isComplex(), report);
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
          fit(layout.patches(), plan.energy(), tolerance, request.count() + Search.GUARDS);
      if (tolerance >= SIGHT || budget.isCheap(fitted)) {
        return fitted;
      }
      tolerance = Math.min(SIGHT, 1e3 * tolerance);
    }
  }

  private List<Patch> fit(List<Patch> given, double energy, double tolerance, int states) {
    Sizing sizing = new Sizing(survey, energy, tolerance, request.near().isPresent());
    List<Patch> fitted = sizing.fit(given, states, Cost.MOST_PATCHES);
    blind = sizing.isBlind();
    return fitted;
  }

  private boolean canLeaveRings() {
    return plan.round() && !(survey.model().extent() instanceof Extent.Ball);
  }

  /** Runs one round, and returns whether another follows. */
  private boolean step(Assembler assembler) {
    if (blind && canLeaveRings()) {
      return replan(plan.withoutRings(), "");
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
    Cost cost = budget.cost(patches);
    double started = report.seconds();
    try (Arena arena = new Arena()) {
      Discretisation system = assembler.assemble(patches, arena);
      Pairs fine = search.find(system.pencil(), cost.order(), arena);
      if (fine == null) {
        report.note(
            "No state lies below the continuum yet", cost.size(), patches.size(), Double.NaN);
        return lookCloser();
      }
      Round round = Round.of(system, cost.order(), fine, search, layout.reach(), arena);
      budget.learn(cost, started);
      report.offer(round, fresh && !complete);
      fresh = false;
      return decide(round);
    }
  }

  /** Starts from other patches than the first layout's. */
  void adopt(List<Patch> given, Reach reach) {
    layout = new Layout(given, reach, "Took over the patches of another solve");
    patches = sized();
  }

  Adaptive.Settled settled(Outcome outcome) {
    return new Adaptive.Settled(outcome, survey, patches, layout.reach());
  }

  private boolean stop(String reason) {
    obstacle = reason;
    return false;
  }

  private boolean decide(Round round) {
    Estimates estimates = round.estimates();
    Refiner refiner = new Refiner(round, request.tolerance());
    boolean settled = estimates.isSettled(request.tolerance());
    double energy = Math.max(plan.energy(), Math.min(estimates.top(), survey.energies().closest()));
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
                            survey.energies().closest() - estimates.top())),
            "");
      }
      List<Patch> seeing = energy > plan.energy() ? fit(patches, energy, SIGHT, 0) : patches;
      if (!Sizing.isSame(seeing, patches)) {
        note(round, "The eigenvalues are higher than was guessed: resolving them everywhere");
        patches = seeing;
        return true;
      }
      if (estimates.count() < request.count()
          && survey.energies().continuum().isPresent()
          && plan.energy() < survey.energies().closest()) {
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

  private boolean refine(Round round, Refiner refiner) {
    double error = round.estimates().worst();
    idle = error < record / 2 || error > 1 ? 0 : idle + 1;
    record = idle == 0 ? error : record;
    Refiner.Result result = refiner.refine();
    if (result.anglesExhausted() && canLeaveRings() && survey.model().dimension() == 2) {
      note(round, "The states vary too fast around the centre: leaving polar coordinates");
      return replan(plan.withoutRings(), "");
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
  private Refiner.Result affordable(Round round, Refiner.Result wanted) {
    Refiner.Result result = wanted;
    double error = round.estimates().worst();
    double aim = Math.max(request.tolerance(), error / MOST_AIMED);
    while (!budget.allows(result.patches())) {
      aim *= LEAST_AIMED;
      if (aim * LEAST_AIMED > error) {
        return wanted;
      }
      result = new Refiner(round, aim).refine();
    }
    return result.changed() ? result : wanted;
  }

  private boolean lookCloser() {
    if (plan.energy() >= survey.energies().closest()) {
      return false;
    }
    double edge = survey.energies().continuum().orElseThrow();
    return replan(
        plan.at(Math.min(survey.energies().closest(), edge - (edge - plan.energy()) / CLOSER)), "");
  }

  private boolean replan(Plan next, String failure) {
    if (++layouts > (survey.isSettled() ? MOST_LAYOUTS : MOST_LAYOUTS / 3)) {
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

  private void note(Round round, String decision) {
    report.note(decision, round.basisSize(), round.errors().size(), round.estimates().worst());
  }
}

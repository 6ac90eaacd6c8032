package org.eigenloom.adapt;

import java.util.List;
import java.util.Locale;
import org.eigenloom.eigen.Pairs;
import org.eigenloom.galerkin.Assembler;
import org.eigenloom.galerkin.Discretisation;
import org.eigenloom.galerkin.Medium;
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
import org.jspecify.annotations.Nullable;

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

  /** A slow machine's operations per second, which stand in until a round has been timed. */
  private static final double SLOW_RATE = 1e10;

  private final Survey survey;
  private final Request request;
  private final Report report;
  private final Search search;
  private Plan plan;
  private Layout layout;
  private List<Patch> patches;
  private String obstacle = "";
  private boolean complete;
  private List<Patch> lastCosted = List.of();
  private @Nullable Cost lastCost;
  private boolean blind;
  private boolean fresh = true;
  private int layouts;
  private int idle;
  private double record = Double.POSITIVE_INFINITY;
  private double rate = SLOW_RATE;

  Loop(Survey survey, Request request, Report report) {
    this.survey = survey;
    this.request = request;
    this.report = report;
    plan =
        Plan.first(
            survey.energy(request.count() + Search.GUARDS, request.near()), request.tolerance());
    search = new Search(request, survey);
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
    double margin = survey.continuum().orElse(plan.energy()) - plan.energy();
    return report.outcome(survey.warnings(), survey.continuum(), obstacle, complete, margin);
  }

  /**
   * Sizes the layout for the tolerance, or for a looser one if that is all that can be afforded.
   */
  private List<Patch> sized() {
    double tolerance = request.tolerance();
    while (true) {
      List<Patch> fitted =
          fit(layout.patches(), plan.energy(), tolerance, request.count() + Search.GUARDS);
      if (tolerance >= SIGHT || (fitted.size() <= Cost.MOST_PATCHES && isCheap(cost(fitted)))) {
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

  private boolean isCheap(Cost cost) {
    return cost.bytes() < Cost.memoryLimit() / 2
        && cost.operations() < SLOW_RATE * request.timeLimit();
  }

  private Cost cost(List<Patch> candidate) {
    if (lastCost == null || !Sizing.isSame(candidate, lastCosted)) {
      lastCosted = candidate;
      lastCost = Cost.of(candidate, Search.largest(request), survey.model().isComplex());
    }
    return lastCost;
  }

  /** Runs one round, and returns whether another follows. */
  private boolean step(Assembler assembler) {
    if (blind && canLeaveRings()) {
      return replan(plan.withoutRings(), "");
    }
    Cost cost = patches.size() > Cost.MOST_PATCHES ? null : cost(patches);
    if (cost == null || cost.bytes() > Cost.memoryLimit()) {
      return decline(
          cost == null
              ? "more than " + Cost.MOST_PATCHES + " patches"
              : String.format(Locale.ROOT, "%.1f GB of memory", cost.bytes() / 1e9));
    }
    double started = report.seconds();
    if (report.hasResult() && !isInTime(cost)) {
      return stop(
          "The time limit of "
              + Medium.number(request.timeLimit())
              + " s does not allow another refinement.");
    }
    try (Arena arena = new Arena()) {
      Discretisation system = assembler.assemble(patches, arena);
      Pairs fine = search.find(system.pencil(), cost.order(), arena);
      if (fine == null) {
        report.note(
            "No state lies below the continuum yet", cost.size(), patches.size(), Double.NaN);
        return lookCloser();
      }
      Round round = Round.of(system, cost.order(), fine, search, layout.reach(), arena);
      rate = cost.operations() / (report.seconds() - started);
      report.offer(round, fresh && !complete);
      fresh = false;
      return decide(round);
    }
  }

  private boolean decline(String need) {
    String limit =
        String.format(
            Locale.ROOT,
            "The limit is %.1f GB; the system property %s sets it.",
            Cost.memoryLimit() / 1e9,
            Cost.MEMORY_PROPERTY);
    if (!report.hasResult() && layouts == 0) {
      throw new BadInput(
          request.near().isPresent() ? "solve.near" : "solve.count",
          "Even a coarse solve would need "
              + need
              + ". Ask for fewer or lower eigenvalues, or simplify the domain. "
              + limit);
    }
    return stop("The next refinement would need " + need + ". " + limit);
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
    double energy = Math.max(plan.energy(), Math.min(estimates.top(), survey.closest()));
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
      List<Patch> seeing = energy > plan.energy() ? fit(patches, energy, SIGHT, 0) : patches;
      if (!Sizing.isSame(seeing, patches)) {
        note(round, "The eigenvalues are higher than was guessed: resolving them everywhere");
        patches = seeing;
        return true;
      }
      if (estimates.count() < request.count()
          && survey.continuum().isPresent()
          && plan.energy() < survey.closest()) {
        note(round, "Too few bound states: looking closer to the continuum");
        return lookCloser();
      }
      if (blind && canLeaveRings()) {
        return true;
      }
      complete = settled && !blind;
      obstacle = blind ? "The ball would need more angular functions than it can have." : "";
    }
    if (settled && (estimates.count() == request.count() || survey.continuum().isPresent())) {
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
    if (round.estimates().count() < request.count() && survey.continuum().isEmpty()) {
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
    while (!fits(result.patches())) {
      aim *= LEAST_AIMED;
      if (aim * LEAST_AIMED > error) {
        return wanted;
      }
      result = new Refiner(round, aim).refine();
    }
    return result.changed() ? result : wanted;
  }

  private boolean fits(List<Patch> candidate) {
    Cost cost = candidate.size() > Cost.MOST_PATCHES ? null : cost(candidate);
    return cost != null && cost.bytes() <= Cost.memoryLimit() && isInTime(cost);
  }

  /** A larger round runs at up to twice the last one's rate. */
  private boolean isInTime(Cost cost) {
    return report.seconds() + cost.operations() / Math.max(rate, SLOW_RATE) / 2
        <= request.timeLimit();
  }

  private boolean lookCloser() {
    if (plan.energy() >= survey.closest()) {
      return false;
    }
    double edge = survey.continuum().orElseThrow();
    return replan(plan.at(Math.min(survey.closest(), edge - (edge - plan.energy()) / CLOSER)), "");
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

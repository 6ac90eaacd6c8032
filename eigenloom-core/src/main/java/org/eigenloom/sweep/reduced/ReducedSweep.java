package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.eigenloom.analysis.Survey;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.LimitReached;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.partition.layout.Layout;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.request.Request;
import org.eigenloom.solve.adaptive.AdaptiveSolution;
import org.eigenloom.sweep.PointLevels;

/**
 * The reduced basis method for a run of problems, with as few full solves as it can do with. Both
 * ends are solved in full, and patches that suit both serve a {@link ReducedModel}. What they
 * cannot serve is tried again in shorter runs with patches of their own, and in the end is solved
 * on its own.
 */
public final class ReducedSweep {
  /** Fewer problems than these are solved faster one by one. */
  static final int SHORTEST = 8;

  /** The ends are solved to this share of the tolerance, which leaves room for their neighbours. */
  private static final double MARGIN = 0.2;

  /** Tighter than this, rounding decides what a solve reaches. */
  private static final double TIGHTEST = 2e-12;

  /** After so many runs in a row that served next to nothing, no shorter one is tried. */
  private static final int PATIENCE = 2;

  private final TreeMap<Integer, Model> open;
  private final Request request;
  private final BiConsumer<Integer, PointLevels> sink;
  private final IntConsumer alone;
  private final int whole;
  private double margin = MARGIN;

  private ReducedSweep(
      Map<Integer, Model> models,
      Request request,
      BiConsumer<Integer, PointLevels> sink,
      IntConsumer alone) {
    open = new TreeMap<>(models);
    whole = models.size();
    this.request = request;
    this.sink = sink;
    this.alone = alone;
  }

  /**
   * Passes each problem's index, on the calling thread, to one of two consumers.
   *
   * @param sink takes the levels of a problem, which meet the tolerance
   * @param alone takes a problem that needs a solve of its own
   */
  public static void solve(
      Map<Integer, Model> models,
      Request request,
      BiConsumer<Integer, PointLevels> sink,
      IntConsumer alone) {
    ReducedSweep sweep = new ReducedSweep(models, request, sink, alone);
    List<Integer> run = new ArrayList<>();
    Model first = null;
    for (Map.Entry<Integer, Model> entry : new TreeMap<>(models).entrySet()) {
      if (first == null || !GaugeTransform.isSameShape(first, entry.getValue())) {
        sweep.solve(run, PATIENCE);
        run = new ArrayList<>();
        first = entry.getValue();
      }
      run.add(entry.getKey());
    }
    sweep.solve(run, PATIENCE);
  }

  private void solve(List<Integer> run, int patience) {
    if (run.size() < SHORTEST
        || patience == 0
        || !model(run.get(0)).isScalar()
        || request.isInterior()
        || request.tolerance() < TIGHTEST) {
      run.forEach(alone::accept);
      return;
    }
    Map<Integer, Model> models = new TreeMap<>();
    run.forEach(index -> models.put(index, open.get(index)));
    // Beyond one dimension a margin can double the basis, so the first try does without.
    margin = run.size() == whole && model(run.get(0)).dimension() > 1 ? 1 : MARGIN;
    List<AdaptiveSolution> ends = new ArrayList<>();
    solveEnd(run.get(0), ends);
    solveEnd(run.get(run.size() - 1), ends);
    if (!ends.isEmpty()) {
      serve(ends, models);
    }
    List<Integer> left = run.stream().filter(open::containsKey).toList();
    boolean useful = run.size() - left.size() >= SHORTEST;
    int start = 0;
    for (int end = 1; end <= left.size(); end++) {
      if (end == left.size()
          || run.indexOf(left.get(end)) > run.indexOf(left.get(end - 1)) + 1
          || (!useful && end == left.size() / 2)) {
        solve(left.subList(start, end), useful ? PATIENCE : patience - 1);
        start = end;
      }
    }
  }

  private Model model(int index) {
    return Objects.requireNonNull(open.get(index));
  }

  /** Solves a problem in full, and adds it to the ends if it converges. */
  private void solveEnd(int index, List<AdaptiveSolution> ends) {
    Model model = model(index);
    open.remove(index);
    AdaptiveSolution solve;
    try {
      solve = AdaptiveSolution.of(model, tighter(), step -> {});
    } catch (CancellationException stop) {
      throw stop;
    } catch (RuntimeException fault) {
      // The problem's own solve will report it.
      solve = null;
    }
    if (solve == null || !solve.outcome().converged()) {
      alone.accept(index);
    } else {
      sink.accept(index, PointLevels.of(model, solve.outcome()));
      ends.add(solve);
    }
  }

  private Request tighter() {
    return request.within(Math.max(TIGHTEST, margin * request.tolerance()), request.timeLimit());
  }

  /** One end may need the wider domain and the other the finer patches, so both get their way. */
  private AdaptiveSolution common(AdaptiveSolution first, AdaptiveSolution last) {
    int finer = Integer.compare(first.outcome().basisSize(), last.outcome().basisSize());
    int wider = Double.compare(first.layout().exterior().size(), last.layout().exterior().size());
    boolean firstIsWide = (wider == 0 ? finer : wider) > 0;
    AdaptiveSolution wide = firstIsWide ? first : last;
    Survey survey = (firstIsWide ? last : first).survey();
    Model base = wide.survey().model();
    Model narrow = survey.model();
    boolean shifted = GaugeTransform.isShifted(narrow, base);
    if ((shifted || !LayoutCompatibility.isSamePotential(base, narrow))
        && new LayoutCompatibility(wide, request).survey(narrow) != null) {
      if (shifted) {
        survey = AdaptiveSolution.survey(GaugeTransform.restate(narrow, base, true), request);
      }
      Layout layout = wide.layout().with(GaugeTransform.withWalls(wide.patches(), base, narrow));
      AdaptiveSolution both = AdaptiveSolution.resume(survey, tighter(), layout);
      if (both.outcome().converged()) {
        return both;
      }
    }
    return finer >= 0 ? first : last;
  }

  private void serve(List<AdaptiveSolution> ends, Map<Integer, Model> models) {
    try {
      Deadline.after(models.size() * request.timeLimit())
          .run(
              () -> {
                AdaptiveSolution base = common(ends.get(0), ends.get(ends.size() - 1));
                new ReducedModel(base, models, request).serve(this::accept);
                return base;
              });
    } catch (BadInput | ArithmeticException | LimitReached fault) {
      // Some problem is not valid on these patches. Those that are still open get their own.
      return;
    }
  }

  private void accept(int index, PointLevels levels) {
    if (open.remove(index) != null) {
      sink.accept(index, levels);
    }
  }
}

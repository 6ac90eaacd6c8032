package org.eigenloom.sweep.reduced;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eigenloom.analysis.Survey;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.adaptive.AdaptiveSolution;

/** Picks the problems that can share the patches of a solve, and samples them. */
final class ParameterSampling {
  /** The samples of a run have about so many nodes at most; each takes some 150 bytes. */
  private static final int MOST_NODES = 1_500_000;

  private ParameterSampling() {}

  /** Returns them in the order of the sweep, and only the middle ones if there are too many. */
  static List<ParameterPoint> of(
      AdaptiveSolution base, LayoutCompatibility compatibility, Map<Integer, Model> models) {
    Model own = base.survey().model();
    if (base.layout().tuned() || !GaugeTransform.hasLikeWalls(base.patches(), own, own)) {
      return List.of();
    }
    Stream<Model> all = Stream.concat(Stream.of(own), models.values().stream());
    boolean magnetic = all.anyMatch(model -> GaugeTransform.isMagnetic(model, own));
    SampleNodes nodes = new SampleNodes(base.patches(), own);
    CoefficientSample pattern = nodes.sample(GaugeTransform.restate(own, own, magnetic));
    Function<Map.Entry<Integer, Model>, List<ParameterPoint>> sample =
        entry -> {
          try {
            Survey survey = compatibility.survey(entry.getValue());
            if (survey == null) {
              return List.of();
            }
            Model model = GaugeTransform.restate(entry.getValue(), own, magnetic);
            var point = new ParameterPoint(entry.getKey(), model, survey, nodes.sample(model));
            return point.sample.isLike(pattern) ? List.of(point) : List.of();
          } catch (BadInput fault) {
            // The problem's own solve will report it.
            return List.of();
          }
        };
    int count = Math.min(models.size(), MOST_NODES / nodes.size());
    int first = (models.size() - count) / 2;
    var middle = List.copyOf(models.entrySet()).subList(first, first + count);
    return Parallel.map(middle, sample).stream().flatMap(List::stream).toList();
  }
}

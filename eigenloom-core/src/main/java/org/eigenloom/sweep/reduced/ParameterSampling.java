package org.eigenloom.sweep.reduced;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eigenloom.analysis.Survey;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.adaptive.AdaptiveSolution;

/** Picks the problems that can share the patches of a solve, and samples them. */
final class ParameterSampling {
  /** The samples of a stretch have about so many nodes at most; each takes some 150 bytes. */
  private static final int MOST_NODES = 1_500_000;

  private ParameterSampling() {}

  /**
   * Returns the members in the order of the sweep, and only the middle ones if there are too many.
   */
  static List<ParameterPoint> of(
      AdaptiveSolution base, LayoutCompatibility compatibility, Map<Integer, Model> models) {
    Model own = base.survey().model();
    List<Integer> indices = List.copyOf(models.keySet());
    boolean magnetic =
        GaugeTransform.isMagnetic(own, own)
            || models.values().stream()
                .anyMatch(
                    model ->
                        GaugeTransform.isSameShape(own, model)
                            && GaugeTransform.isMagnetic(model, own));
    if (base.layout().tuned() || !GaugeTransform.canRewall(base.patches(), own, own)) {
      return List.of();
    }
    SampleNodes nodes = new SampleNodes(base.patches(), own);
    CoefficientSample pattern = nodes.sample(GaugeTransform.restate(own, own, magnetic));
    int count = Math.min(indices.size(), MOST_NODES / nodes.size());
    int first = (indices.size() - count) / 2;
    List<Optional<ParameterPoint>> members =
        Parallel.map(
            count,
            offset -> {
              int index = indices.get(first + offset);
              Model model = Objects.requireNonNull(models.get(index));
              try {
                Survey survey = compatibility.survey(model);
                if (survey == null) {
                  return Optional.empty();
                }
                Model restated = GaugeTransform.restate(model, own, magnetic);
                return Optional.of(
                        new ParameterPoint(index, restated, survey, nodes.sample(restated)))
                    .filter(member -> member.sample.isLike(pattern));
              } catch (BadInput fault) {
                // The problem's own solve will report it.
                return Optional.empty();
              }
            });
    return members.stream().flatMap(Optional::stream).toList();
  }
}

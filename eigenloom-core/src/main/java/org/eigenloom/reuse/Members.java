package org.eigenloom.reuse;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eigenloom.adapt.Adaptive;
import org.eigenloom.linalg.Parallel;
import org.eigenloom.model.BadInput;
import org.eigenloom.model.Model;
import org.eigenloom.patch.Patch;
import org.eigenloom.survey.Survey;

/** Picks the problems that can share the patches of a solve, and samples them. */
final class Members {
  /** The samples of a stretch have about so many nodes at most; each takes some 150 bytes. */
  private static final int MOST_NODES = 1_500_000;

  private Members() {}

  /**
   * Returns the members in the order of the sweep, and only the middle ones if there are too many.
   */
  static List<Member> of(Adaptive.Settled base, Fit fit, Map<Integer, Model> models) {
    Model own = base.survey().model();
    List<Integer> indices = List.copyOf(models.keySet());
    boolean magnetic =
        Gauge.isMagnetic(own, own)
            || models.values().stream()
                .anyMatch(model -> Gauge.isSameShape(own, model) && Gauge.isMagnetic(model, own));
    if (base.patches().stream().anyMatch(Patch::isMolecular)
        || !Gauge.canRewall(base.patches(), own, own)) {
      return List.of();
    }
    Nodes nodes = new Nodes(base.patches(), own);
    Sample pattern = nodes.sample(Gauge.restate(own, own, magnetic));
    int count = Math.min(indices.size(), MOST_NODES / nodes.size());
    int first = (indices.size() - count) / 2;
    List<Optional<Member>> members =
        Parallel.map(
            count,
            offset -> {
              int index = indices.get(first + offset);
              Model model = Objects.requireNonNull(models.get(index));
              try {
                Survey survey = fit.survey(model);
                if (survey == null) {
                  return Optional.empty();
                }
                Model restated = Gauge.restate(model, own, magnetic);
                return Optional.of(new Member(index, restated, survey, nodes.sample(restated)))
                    .filter(member -> member.sample.isLike(pattern));
              } catch (BadInput fault) {
                // The problem's own solve will report it.
                return Optional.empty();
              }
            });
    return members.stream().flatMap(Optional::stream).toList();
  }
}

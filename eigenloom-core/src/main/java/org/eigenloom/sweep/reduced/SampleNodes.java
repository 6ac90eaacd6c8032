package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.PatchSpace;
import org.eigenloom.space.selection.PatchSpaces;

/** The quadrature points of some patches, at which the problems of a run are compared. */
final class SampleNodes {
  /** The interior points of each material. */
  private final Map<Integer, Rule> interior = new TreeMap<>();

  /** The points of Robin walls, by the face that states the condition. */
  private final Map<Integer, Rule> walls = new TreeMap<>();

  SampleNodes(List<Patch> patches, Model base) {
    for (Patch patch : patches) {
      PatchSpace space = PatchSpaces.of(patch);
      add(
          interior,
          patch.material(),
          patch.placement().frame(space.interior(Fineness.SOLVE).points()));
      for (int side = 0; side < patch.sides().size(); side++) {
        if (patch.sides().get(side).isRobin()) {
          double[][] points = patch.cell().onSide(side, space.side(Fineness.SOLVE, side).points());
          add(
              walls,
              GaugeTransform.robinFace(patch.sides().get(side), base),
              patch.placement().frame(points));
        }
      }
    }
  }

  private static void add(Map<Integer, Rule> rules, int key, Frame frame) {
    rules.merge(
        key,
        new Rule(frame.positions(), frame.volumes()),
        (old, added) -> Rule.join(List.of(old, added)));
  }

  /** Returns the number of interior points. */
  int size() {
    return interior.values().stream().mapToInt(Rule::size).sum();
  }

  /** Samples a problem; the result has the same shape for all problems of a run. */
  CoefficientSample sample(Model model) {
    List<ScalarCoefficients> sampled = new ArrayList<>();
    interior.forEach((material, rule) -> sampled.add(model.scalar(material).at(rule.points())));
    DoubleStream robin = DoubleStream.empty();
    for (Map.Entry<Integer, Rule> wall : walls.entrySet()) {
      Condition.Robin law = (Condition.Robin) model.conditions().get(wall.getKey());
      robin = DoubleStream.concat(robin, Arrays.stream(law.at(wall.getValue().points())));
    }
    return new CoefficientSample(sampled, robin.toArray());
  }
}

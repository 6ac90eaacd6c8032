package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.PatchSpace;
import org.eigenloom.space.selection.PatchSpaces;

/** The quadrature points of some patches, at which the problems of a stretch are compared. */
final class SampleNodes {
  /** The interior points of each material. */
  private final Map<Integer, double[][]> interior = new TreeMap<>();

  /** The points of Robin walls, by the face that states the condition. */
  private final Map<Integer, double[][]> walls = new TreeMap<>();

  SampleNodes(List<Patch> patches, Model base) {
    Map<Integer, List<Rule>> inside = new HashMap<>();
    Map<Integer, List<Rule>> rim = new HashMap<>();
    for (Patch patch : patches) {
      PatchSpace space = PatchSpaces.of(patch);
      Rule rule = space.interior(Fineness.SOLVE);
      inside
          .computeIfAbsent(patch.material(), key -> new ArrayList<>())
          .add(placed(patch, rule.points()));
      for (int side = 0; side < patch.sides().size(); side++) {
        if (patch.sides().get(side) instanceof Side.Wall wall
            && wall.condition() instanceof Condition.Robin) {
          Rule along = space.side(Fineness.SOLVE, side);
          rim.computeIfAbsent(base.conditions().indexOf(wall.condition()), key -> new ArrayList<>())
              .add(placed(patch, patch.cell().onSide(side, along.points())));
        }
      }
    }
    inside.forEach((material, parts) -> interior.put(material, Rule.join(parts).points()));
    rim.forEach((face, parts) -> walls.put(face, Rule.join(parts).points()));
  }

  private static Rule placed(Patch patch, double[][] reference) {
    return new Rule(
        patch.placement().frame(reference).positions(), new double[reference[0].length]);
  }

  /** Returns the number of interior points. */
  int size() {
    return interior.values().stream().mapToInt(points -> points[0].length).sum();
  }

  /** Samples a problem; the result has the same shape for all problems of a stretch. */
  CoefficientSample sample(Model model) {
    List<ScalarCoefficients> sampled = new ArrayList<>();
    interior.forEach(
        (material, points) -> sampled.add(model.material(material).comparison().at(points)));
    DoubleStream robin = DoubleStream.empty();
    for (Map.Entry<Integer, double[][]> wall : walls.entrySet()) {
      Condition.Robin law = (Condition.Robin) model.conditions().get(wall.getKey());
      robin = DoubleStream.concat(robin, Arrays.stream(law.at(wall.getValue())));
    }
    return new CoefficientSample(sampled, robin.toArray());
  }
}

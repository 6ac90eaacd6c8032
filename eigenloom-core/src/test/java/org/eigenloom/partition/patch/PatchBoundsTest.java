package org.eigenloom.partition.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.layout.Layouts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchBoundsTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = [0, 2], y = [1, 4]",
        "disk = { radius = 2 }",
        "ball = { radius = 2 }",
        "ellipse = { radii = [3, 1], angle = 0.4 }",
        "x = [0, 2], y = [0, 1], holes = [{ disk = { center = [0.6, 0.5], radius = 0.3 } }]"
      })
  void everyPointOfAPartLiesInItsBox(String domain) {
    SplittableRandom random = new SplittableRandom(1);
    for (Patch patch : Layouts.of(Surveys.survey(domain, "0"), 30).patches()) {
      int d = patch.dimension();
      for (int trial = 0; trial < 200; trial++) {
        double[] inBox = random.doubles(d).toArray();
        Interval[] part = new Interval[d];
        Arrays.setAll(
            part,
            axis ->
                new Interval(
                    inBox[axis] * random.nextDouble(),
                    1 - (1 - inBox[axis]) * random.nextDouble()));
        Rule reference = patch.cell().fromBox(new Rule(Vectors.byAxis(inBox), new double[1]));
        double[] point = patch.placement().position(Vectors.point(reference.points(), 0));
        Interval[] box = PatchBounds.of(patch.placement(), part);
        for (int axis = 0; axis < d; axis++) {
          assertThat(point[axis]).isBetween(box[axis].low(), box[axis].high());
        }
      }
    }
  }
}

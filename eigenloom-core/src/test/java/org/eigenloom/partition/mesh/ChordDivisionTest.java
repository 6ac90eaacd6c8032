package org.eigenloom.partition.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eigenloom.problem.geometry.Shapes.disk;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.problem.geometry.Point;
import org.junit.jupiter.api.Test;

class ChordDivisionTest {
  @Test
  void aCircleIsDividedIntoArcsOfAtMostAQuarterTurn() {
    double[] turns =
        Graphs.of(disk(0, 0, 1)).segments().stream()
            .mapToDouble(segment -> Math.abs(segment.end() - segment.start()))
            .sorted()
            .toArray();
    assertThat(Arrays.stream(turns).sum()).isEqualTo(1);
    assertThat(turns[turns.length - 1]).isEqualTo(0.25);
  }

  @Property(tries = 50, seed = "11")
  void noVertexIsLeftBetweenACurveAndItsChord(@ForAll long seed) {
    Random random = new Random(seed);
    Point close =
        Point.direction(7 * random.nextDouble())
            .times(1 - Math.pow(10, -1 - 3 * random.nextDouble()));
    PlanarGraph graph = Graphs.of(disk(0, 0, 1), close);
    assertThat(ConstrainedDelaunay.triangulate(graph).at(0)).hasSizeGreaterThanOrEqualTo(3);
  }
}

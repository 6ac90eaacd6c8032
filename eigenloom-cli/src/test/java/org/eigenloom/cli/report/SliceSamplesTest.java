package org.eigenloom.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.eigenloom.Domain;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.cli.plot.PixelBox;
import org.eigenloom.support.SolutionView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SliceSamplesTest {
  /** The second mode of a 2 x 1 rectangle has one nodal line, x = 1, from wall to wall. */
  @Test
  void nodalLineIsWhereTheModeVanishesAndNotOnTheWalls(@TempDir Path folder) {
    Path file = folder.resolve("rectangle.eig");
    Solver.lowest(2).solve(Problem.on(Domain.rectangle(0, 2, 0, 1)).build()).save(file);
    SolutionView saved = SolutionView.read(file);
    SliceGrid slice = new SliceGrid(Viewport.of(saved.domain()), 2, 0, 64);
    List<SliceSamples> fields = SliceSamples.of(saved, new int[] {0, 1}, slice, 1);
    PixelBox area =
        new PixelBox(slice.at(0, 0), 0, slice.at(0, slice.count(0) - 1) - slice.at(0, 0), 1);
    assertThat(NodalLines.of(fields.get(0), area, 1e-5).steps()).isEmpty();
    assertThat(NodalLines.of(fields.get(1), area, 1e-5).steps())
        .hasSize(2 * (slice.count(1) - 1))
        .allSatisfy(step -> assertThat(step.x()).isCloseTo(1, within(1e-4)));
  }
}

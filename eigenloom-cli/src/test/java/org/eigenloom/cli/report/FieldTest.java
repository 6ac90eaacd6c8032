package org.eigenloom.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.eigenloom.Domain;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.cli.plot.Area;
import org.eigenloom.io.saved.Access;
import org.eigenloom.io.saved.SavedSolution;
import org.junit.jupiter.api.Test;

class FieldTest {
  /** The second mode of a 2 x 1 rectangle has one nodal line, x = 1, from wall to wall. */
  @Test
  void nodalLineIsWhereTheModeVanishesAndNotOnTheWalls() {
    SavedSolution saved =
        Access.content(Solver.lowest(2).solve(Problem.on(Domain.rectangle(0, 2, 0, 1)).build()));
    Slice slice = new Slice(View.of(saved.statement().model().extent()), 2, 0, 64);
    List<Field> fields = Field.of(saved.outcome().modes(), slice, 1);
    Area area = new Area(slice.at(0, 0), 0, slice.at(0, slice.count(0) - 1) - slice.at(0, 0), 1);
    assertThat(NodalLines.of(fields.get(0), area, 1e-5).steps()).isEmpty();
    assertThat(NodalLines.of(fields.get(1), area, 1e-5).steps())
        .hasSize(2 * (slice.count(1) - 1))
        .allSatisfy(step -> assertThat(step.x()).isCloseTo(1, within(1e-4)));
  }
}

package org.eigenloom.partition.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.selection.PatchSpaces;
import org.junit.jupiter.api.Test;

class PatchSplitsTest {

  private static Patch patch(Cell cell, SplittableRandom random) {
    int d = cell.dimension();
    double[][] vertices = new double[cell == Cell.TRIANGLE ? 3 : 1 << d][d];
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      for (int axis = 0; axis < d; axis++) {
        vertices[vertex][axis] =
            (vertex >> axis & 1) + (cell.isRound() ? 0 : random.nextDouble(-0.2, 0.2));
      }
    }
    double[] axes =
        d == 2 ? new double[] {2, 0.3, -0.1, 1} : new double[] {2, 0.3, 0, -0.1, 1, 0.2, 0, 0, 1};
    boolean prolate = d == 3 && random.nextBoolean();
    Chart chart =
        cell.isRound()
            ? new SphericalChart(
                new double[d],
                axes,
                random.doubles(d, 0, prolate ? 1e-300 : 0.3).toArray(),
                prolate)
            : new Chart.Identity();
    return Patch.of(
        new Placement(cell, chart, vertices),
        Collections.nCopies(cell.sides(), new Side.Truncation()),
        -1,
        null);
  }

  private static double volume(Patch patch) {
    Rule rule = PatchSpaces.of(patch).interior(Fineness.CHECK);
    return Arrays.stream(patch.placement().frame(rule.points()).weigh(rule.weights())).sum();
  }

  private static double[] position(List<Patch> patches, PatchInterface.End end, double[] shares) {
    double[][] parameters = new double[end.from().length][1];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i][0] = end.from()[i] + shares[i] * (end.to()[i] - end.from()[i]);
    }
    Patch patch = patches.get(end.patch());
    return patch
        .placement()
        .position(Vectors.point(patch.cell().onSide(end.side(), parameters), 0));
  }

  @Property(tries = 60, seed = "1")
  void partsFillTheWholeAndMeetOnTheirSeams(@ForAll Cell cell, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Patch whole = patch(cell, random);
    List<Patch> patches = new ArrayList<>(List.of(whole));
    for (int step = 0; step < 6; step++) {
      Patch parent = patches.remove(random.nextInt(patches.size()));
      if (parent.cell() == Cell.TRIANGLE) {
        patches.addAll(
            random.nextBoolean() ? PatchSplits.quarter(parent) : PatchSplits.peel(parent, 0.3));
      } else {
        patches.addAll(
            PatchSplits.across(
                parent,
                cell.isRound() ? 0 : random.nextInt(cell.dimension()),
                random.nextDouble(0.2, 0.8)));
      }
    }
    assertThat(patches.stream().mapToDouble(PatchSplitsTest::volume).sum())
        .isCloseTo(volume(whole), within(1e-12));
    List<PatchInterface> interfaces = PatchInterface.find(patches);
    assertThat(interfaces).hasSizeGreaterThanOrEqualTo(patches.size() - 1);
    for (PatchInterface pair : interfaces) {
      double[] shares = random.doubles(2).toArray();
      assertThat(position(patches, pair.first(), shares))
          .containsExactly(position(patches, pair.second(), shares), within(1e-13));
    }
  }

  @Property(tries = 60, seed = "2")
  void theLocatorInvertsAPlacement(@ForAll Cell cell, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Patch patch = patch(cell, random);
    Placement placement = patch.placement();
    double[] inside =
        random.doubles(cell.dimension(), 0.01, cell == Cell.TRIANGLE ? 0.49 : 0.99).toArray();
    assertThat(new PointLocator(patch).find(placement.position(inside)))
        .containsExactly(inside, within(1e-11));
    inside[0] = 1.05;
    assertThat(new PointLocator(patch).find(placement.position(inside))).isNull();
  }

  @Test
  void aSeamWithoutAPartnerIsADefect() {
    List<Patch> halves = PatchSplits.across(patch(Cell.SQUARE, new SplittableRandom(1)), 0, 0.5);
    assertThatThrownBy(() -> PatchInterface.find(halves.subList(0, 1)))
        .isInstanceOf(IllegalStateException.class);
  }
}

package org.eigenloom.partition.corner;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eigenloom.partition.corner.Junction.SectorEnd.DIRICHLET;
import static org.eigenloom.partition.corner.Junction.SectorEnd.NEUMANN;
import static org.eigenloom.partition.corner.Junction.SectorEnd.NONE;
import static org.eigenloom.partition.corner.Junction.SectorEnd.ROBIN;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.eigenloom.partition.corner.Junction.SectorEnd;
import org.eigenloom.partition.corner.Junction.Variation;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Point;
import org.junit.jupiter.api.Test;

class CornerExpansionTest {

  @Test
  void exponentsOfOneMaterial() {
    check(fan(DIRICHLET, DIRICHLET, 1.5 * PI, 1), 2.0 / 3, 4.0 / 3, 2);
    check(fan(NEUMANN, NEUMANN, 2 * PI, 1), 0.5, 1, 1.5, 2);
    check(fan(DIRICHLET, NEUMANN, PI, 1), 0.5, 1.5);
    check(fan(ROBIN, DIRICHLET, 1.5 * PI, 1), 1.0 / 3, 1, 5.0 / 3);
  }

  @Test
  void aMatrixDiffusionChangesTheAngle() {
    Sector sector =
        Sector.between(new Point(1, 0), new Point(0, 1), PI / 2, new double[] {2, 1, 2});
    check(new Junction(List.of(sector), DIRICHLET, DIRICHLET, Variation.NONE, false), 1.5);
  }

  @Test
  void checkerboardsOfAnyContrast() {
    for (double contrast : new double[] {1.001, 5, 161.4476387975881, 1e6}) {
      double mu = 4 / PI * Math.atan(1 / Math.sqrt(contrast));
      List<Double> found =
          CornerExponents.below(1.9999, fan(NONE, NONE, PI / 2, contrast, 1, contrast, 1));
      assertThat(found).hasSize(2);
      assertThat(found.get(0)).isCloseTo(mu, within(1e-11));
      assertThat(found.get(1)).isCloseTo(2 - mu, within(1e-11));
    }
  }

  @Test
  void aStraightInterfaceHasWholeExponents() {
    check(fan(NONE, NONE, PI, 7, 1), 1, 2);
    check(fan(DIRICHLET, DIRICHLET, PI / 2, 7, 1), 1, 2);
  }

  @Test
  void anisotropicMaterialsGiveComplexExponents() {
    // With one diffusion, the determinant is 2 cos(2 pi mu) - 2 cosh(mu): mu = 2 pi / (2 pi - i).
    List<Sector> sectors =
        List.of(
            new Sector(AffineMap.IDENTITY, 2, 1, 1),
            new Sector(AffineMap.IDENTITY, 2 * PI - 2, 1, 0));
    List<Complex> roots = ComplexExponents.below(1.5, sectors);
    assertThat(roots).hasSize(1);
    assertThat(roots.get(0).getReal()).isCloseTo(4 * PI * PI / (4 * PI * PI + 1), within(1e-12));
    assertThat(roots.get(0).getImaginary()).isCloseTo(2 * PI / (4 * PI * PI + 1), within(1e-12));
  }

  @Test
  void mirrorCornersAndCuspsNeedNoFunctions() {
    for (double angle : new double[] {PI, PI / 2, PI / 3, 0}) {
      assertThat(new CornerExpansion(fan(DIRICHLET, DIRICHLET, angle, 1)).isSingular()).isFalse();
      assertThat(new CornerExpansion(fan(NEUMANN, NEUMANN, angle, 1)).isSingular()).isFalse();
    }
  }

  @Test
  void aChangeFromRobinToNeumannHasALogarithm() {
    assertThat(new CornerExpansion(fan(ROBIN, NEUMANN, PI, 1)).exponent())
        .isCloseTo(1, within(1e-14));
  }

  @Test
  void plainFunctionsVanishOnBothFixedEdges() {
    Corner corner =
        new CornerExpansion(fan(DIRICHLET, DIRICHLET, 1.5 * PI, 1)).corner(0, new Point(-1, 1));
    for (double[][] function : corner.evaluate(new double[][] {{0.7, 0, -0.6}, {0, -0.7, 0.2}})) {
      assertThat(Math.abs(function[0][0]) + Math.abs(function[0][1])).isLessThan(1e-14);
      assertThat(Math.abs(function[0][2])).isGreaterThan(1e-5);
    }
  }

  @Test
  void gradientsMatchDifferences() {
    Corner corner = new CornerExpansion(fan(ROBIN, DIRICHLET, PI, 1)).corner(0, new Point(1, 2));
    double h = 1e-5;
    double[][] at = {{0.3, 0.3 + h, 0.3 - h, 0.3, 0.3}, {0.9, 0.9, 0.9, 0.9 + h, 0.9 - h}};
    assertThat(corner.size()).isGreaterThan(20);
    for (double[][] f : corner.evaluate(at)) {
      assertThat(f[1][0]).isCloseTo((f[0][1] - f[0][2]) / (2 * h), within(1e-8));
      assertThat(f[2][0]).isCloseTo((f[0][3] - f[0][4]) / (2 * h), within(1e-8));
    }
  }

  private static Junction fan(SectorEnd first, SectorEnd last, double angle, double... diffusions) {
    List<Sector> sectors = new ArrayList<>();
    for (double a : diffusions) {
      Point from = Point.direction(angle * sectors.size());
      Point to = Point.direction(angle * (sectors.size() + 1));
      sectors.add(Sector.between(from, to, angle, new double[] {a, 0, a}));
    }
    return new Junction(sectors, first, last, Variation.NONE, false);
  }

  private static void check(Junction junction, double... exponents) {
    assertThat(CornerExponents.below(2.1, junction).stream().mapToDouble(mu -> mu).toArray())
        .containsExactly(exponents, within(1e-12));
  }
}

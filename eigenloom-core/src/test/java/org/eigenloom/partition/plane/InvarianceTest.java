package org.eigenloom.partition.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.eigenloom.Boundary;
import org.eigenloom.Domain;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.geometry.Shapes;

/** Random polygons with random edge conditions keep their eigenvalues, within the estimates. */
@PropertyDefaults(tries = 2, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class InvarianceTest {
  private static final Solver SOLVER = Solver.lowest(3).tolerance(1e-7);

  private record Drum(List<Point> vertices, List<Boundary> edges) {
    static Drum random(long seed) {
      Random random = new Random(seed);
      List<Point> vertices = Shapes.randomPolygon(random, 4 + random.nextInt(4));
      List<Boundary> edges = new ArrayList<>();
      for (int i = 0; i < vertices.size(); i++) {
        edges.add(random.nextInt(3) == 0 ? Boundary.neumann() : Boundary.dirichlet());
      }
      return new Drum(vertices, edges);
    }

    Drum moved(UnaryOperator<Point> map) {
      return new Drum(vertices.stream().map(map).toList(), edges);
    }

    Spectrum solve() {
      double[][] points =
          vertices.stream().map(at -> new double[] {at.x(), at.y()}).toArray(double[][]::new);
      Spectrum spectrum =
          SOLVER.solve(
              Problem.on(Domain.polygon(points)).edges(edges.toArray(Boundary[]::new)).build());
      assertThat(spectrum.converged()).isTrue();
      return spectrum;
    }
  }

  @Property(seed = "1")
  void rotation(@ForAll long seed) {
    Point axis = Point.direction(1 + seed % 100);
    Drum drum = Drum.random(seed);
    check(drum, drum.moved(at -> axis.times(at.x()).plus(at.y(), axis.left())), 1);
  }

  @Property(seed = "2")
  void translation(@ForAll long seed) {
    Drum drum = Drum.random(seed);
    check(drum, drum.moved(at -> at.plus(new Point(seed % 1000, -77.7))), 1);
  }

  @Property(seed = "3")
  void reflection(@ForAll long seed) {
    Drum drum = Drum.random(seed);
    check(drum, drum.moved(at -> new Point(at.y(), at.x())), 1);
  }

  @Property(seed = "4")
  void renumbering(@ForAll long seed) {
    Drum drum = Drum.random(seed);
    Drum other = new Drum(new ArrayList<>(drum.vertices()), new ArrayList<>(drum.edges()));
    Collections.reverse(other.vertices());
    Collections.reverse(other.edges());
    Collections.rotate(other.vertices(), 3);
    Collections.rotate(other.edges(), 2);
    check(drum, other, 1);
  }

  @Property(seed = "5")
  void scaling(@ForAll long seed) {
    double size = Math.pow(7, seed % 10 + 0.5);
    Drum drum = Drum.random(seed);
    check(drum, drum.moved(at -> at.times(size)), size * size);
  }

  private static void check(Drum drum, Drum other, double factor) {
    Spectrum first = drum.solve();
    Spectrum second = other.solve();
    for (int i = 0; i < first.count(); i++) {
      double slack = first.errorEstimate(i) + factor * second.errorEstimate(i);
      assertThat(factor * second.eigenvalue(i)).isCloseTo(first.eigenvalue(i), within(slack));
    }
  }
}

package org.eigenloom.solve.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarCoefficients;
import org.eigenloom.space.global.BoxQuadrature;
import org.eigenloom.space.global.RuleTiles;

/**
 * A source problem as a first-order system at some points, in the units of {@link SourceScales}.
 *
 * <p>Unknown 0 is u, and unknown 1 + i the flux q along axis i. Inside, q = diffusion grad u and
 * -div q + potential u = f; on a face, its condition holds. Each equation is weighted so that the
 * sum of the squared residuals is their mean square over the box or the face. The system needs no
 * second derivative, and its least squares are as good for an indefinite operator as for any.
 *
 * @param rule the points
 * @param equations what must hold at each
 */
record FirstOrderSystem(Rule rule, List<Equation> equations) {

  /** Factors times an unknown's value (order 0) or its derivative along axis i (order 1 + i). */
  record ResidualTerm(int unknown, int order, double[] factors) {}

  /** The terms add up to the target. */
  record Equation(List<ResidualTerm> terms, double[] target) {}

  /** Returns the equations inside the box and on its faces, tile by tile. */
  static List<FirstOrderSystem> all(
      Model model, SourceScales scales, BoxQuadrature grid, double fineness) {
    List<FirstOrderSystem> systems = new ArrayList<>();
    for (Rule tile : RuleTiles.tiles(grid.rule(fineness))) {
      systems.add(inside(model, scales, tile));
    }
    Extent.Box box = (Extent.Box) model.extent();
    for (int face = 0; face < 2 * box.dimension(); face++) {
      Rule side = grid.face(face / 2, box.position(face), fineness);
      double area = Arrays.stream(side.weights()).sum();
      for (Rule tile : RuleTiles.tiles(side)) {
        Equation equation = condition(model, scales, face, tile, roots(tile, area));
        systems.add(new FirstOrderSystem(tile, List.of(equation)));
      }
    }
    return systems;
  }

  private static FirstOrderSystem inside(Model model, SourceScales scales, Rule tile) {
    int d = tile.dimension();
    ScalarCoefficients sampled = model.scalar().at(tile.points());
    double[] roots = roots(tile, scales.volume());
    double[] perEnergy = Vectors.scaled(1 / scales.energy(), roots);
    double[] perFlux = Vectors.scaled(1 / scales.flux(), roots);
    boolean scalar = sampled.diffusion().length == 1;
    List<Equation> equations = new ArrayList<>();
    List<ResidualTerm> balance = new ArrayList<>();
    balance.add(new ResidualTerm(0, 0, Vectors.product(perEnergy, sampled.potential())));
    for (int i = 0; i < d; i++) {
      balance.add(new ResidualTerm(1 + i, 1 + i, Vectors.scaled(-scales.length(), roots)));
      List<ResidualTerm> flux =
          new ArrayList<>(List.of(new ResidualTerm(1 + i, 0, Vectors.scaled(-1, roots))));
      for (int j = 0; j < d; j++) {
        if (!scalar || i == j) {
          double[] entry = sampled.diffusion()[scalar ? 0 : i * d + j];
          flux.add(new ResidualTerm(0, 1 + j, Vectors.product(perFlux, entry)));
        }
      }
      equations.add(new Equation(flux, new double[roots.length]));
    }
    double[] source = model.operator().sourceAt(tile.points());
    equations.add(new Equation(balance, Vectors.product(perEnergy, source)));
    return new FirstOrderSystem(tile, equations);
  }

  private static Equation condition(
      Model model, SourceScales scales, int face, Rule tile, double[] roots) {
    Condition condition = model.conditions().get(face);
    double[] values = condition.valueAt(tile.points());
    if (condition instanceof Condition.Dirichlet) {
      return new Equation(List.of(new ResidualTerm(0, 0, roots)), Vectors.product(roots, values));
    }
    double[] zeros = new double[roots.length];
    double[] c = condition instanceof Condition.Robin robin ? robin.at(tile.points()) : zeros;
    // A stiff Robin condition is nearly Dirichlet's, and must not outweigh the other equations.
    double[] weights = new double[roots.length];
    Arrays.setAll(weights, i -> roots[i] / Math.hypot(scales.flux(), c[i]));
    double outward = face % 2 == 0 ? -scales.flux() : scales.flux();
    ResidualTerm flux = new ResidualTerm(1 + face / 2, 0, Vectors.scaled(outward, weights));
    ResidualTerm value = new ResidualTerm(0, 0, Vectors.product(weights, c));
    return new Equation(List.of(flux, value), Vectors.product(weights, values));
  }

  private static double[] roots(Rule tile, double measure) {
    return Arrays.stream(tile.weights()).map(weight -> Math.sqrt(weight / measure)).toArray();
  }

  /** Returns whether the points are inside the box, where the flux has equations of its own. */
  boolean isInside() {
    return equations.size() > 1;
  }

  /** Returns the rows for K stacked basis functions: K columns an unknown, and then the target. */
  Matrix rows(Matrix basis, Arena arena) {
    int points = rule.size();
    int size = basis.columns();
    Matrix rows = arena.zeros(equations.size() * points, (1 + rule.dimension()) * size + 1);
    for (int e = 0; e < equations.size(); e++) {
      for (ResidualTerm term : equations.get(e).terms()) {
        try (Arena scratch = new Arena()) {
          Dense values = Dense.of(basis.rowBlock(term.order() * points, points));
          Matrix place = rows.block(e * points, term.unknown() * size, points, size);
          Blas.add(1, values.scaledRows(term.factors(), scratch).real(), 1, place);
        }
      }
      rows.write(e * points, rows.columns() - 1, equations.get(e).target(), points);
    }
    return rows;
  }
}

package org.eigenloom.space.product;

import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.operator.AxisForm;
import org.eigenloom.space.network.Layer;
import org.eigenloom.space.pod.ReferenceBasis;

/**
 * The trained functions of one axis.
 *
 * @param network the hidden layer
 * @param real the real parts of the last layer's weights, function after function
 * @param imaginary their imaginary parts, or none
 */
public record AxisFunctions(AxisNetwork network, double[] real, double[] imaginary) {
  /** Keeps a copy of some weights. */
  static AxisFunctions of(AxisNetwork network, Dense weights) {
    return new AxisFunctions(
        network,
        weights.real().toArray(),
        weights.isComplex() ? weights.requireImaginary().toArray() : new double[0]);
  }

  /** Returns how many functions there are. */
  public int size() {
    return real.length / network.basis().size();
  }

  /** Returns the first so many. */
  public AxisFunctions first(int count) {
    int length = count * network.basis().size();
    return new AxisFunctions(
        network,
        Arrays.copyOf(real, length),
        Arrays.copyOf(imaginary, Math.min(imaginary.length, length)));
  }

  /**
   * Returns about how much rounding each function's values have, as a share of its size. Its
   * neurons' errors grow with their frequency and add up by their weights, which are large if they
   * nearly cancel.
   */
  public double[] noise() {
    ReferenceBasis basis = network.basis();
    Layer layer = basis.network().layers().get(0);
    try (Arena arena = new Arena()) {
      Dense inner = Dense.of(arena.of(layer.inputs(), layer.outputs(), layer.weights()));
      double[] growth =
          Vectors.step(Vectors.roots(inner.dots(inner)), 1, Vectors.filled(layer.outputs(), 1));
      Dense outer = Dense.of(arena.of(layer.outputs(), basis.size(), basis.weights()));
      Dense errors = outer.times(weights(arena), arena).scaledRows(growth, arena);
      double unit = Math.ulp(1.0) * Math.sqrt(network.length()) / 3;
      return Vectors.scaled(unit, Vectors.roots(errors.dots(errors)));
    }
  }

  /** Returns the matrices of some forms, on a rule that was made for them. */
  public List<AxisMatrix> matrices(List<AxisForm> forms, AxisRule rule) {
    try (Arena arena = new Arena()) {
      return new AxisTable(rule, atShares(AxisTable.shares(rule), arena), new boolean[2])
          .matrices(forms);
    }
  }

  /**
   * Returns the ends of the part of the window where some function has a share of its largest
   * square.
   */
  public double[] support(double share) {
    double[] nodes = network.rule(2).points()[0];
    int first = nodes.length;
    int last = -1;
    try (Arena arena = new Arena()) {
      Dense values = at(nodes, arena).rowBlock(0, nodes.length);
      ProductVectors columns = ProductVectors.of(values);
      for (int function = 0; function < size(); function++) {
        double[] squares = columns.squares(function);
        double least = share * Vectors.largest(squares);
        for (int i = 0; i < nodes.length; i++) {
          first = squares[i] >= least ? Math.min(first, i) : first;
          last = squares[i] >= least ? Math.max(last, i) : last;
        }
      }
    }
    return new double[] {
      first == 0 ? network.ends()[0] : nodes[first - 1],
      last == nodes.length - 1 ? network.ends()[1] : nodes[last + 1]
    };
  }

  /**
   * Returns the values at points of the window, above the derivatives, with a column a function.
   */
  public Dense at(double[] positions, Arena arena) {
    double[] shares = new double[positions.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Math.max(0, Math.min(1, (positions[i] - network.ends()[0]) / network.length()));
    }

    return atShares(shares, arena);
  }

  private Dense atShares(double[] shares, Arena arena) {
    return network.withPhase(
        Dense.of(network.table(shares, arena)).times(weights(arena), arena), shares, arena);
  }

  Dense weights(Arena arena) {
    int rows = network.basis().size();
    return new Dense(
        arena.of(rows, size(), real),
        imaginary.length == 0 ? null : arena.of(rows, size(), imaginary));
  }
}

package org.eigenloom.assembly.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.space.product.AxisMatrix;
import org.eigenloom.space.product.ProductSet;
import org.eigenloom.space.product.TrainedAxis;

/**
 * Finds the products outside a set to which the operator couples some states most strongly, however
 * far away they lie. As in heat-bath selection (Holmes, Tubman and Umrigar, 2016), it follows only
 * the paths from a product through a term whose squared size is above a threshold. The sum of those
 * that end on a product stands for its squared residual, but for their signs. That ranks the
 * products of the margin, on which the residuals are then computed exactly.
 */
public final class CouplingSearch {
  /** The threshold falls by this factor until enough products are found. */
  private static final double THRESHOLD_STEP = 8;

  /** Paths below this share of what is allowed, over the set's size, are not followed at all. */
  private static final double NEGLIGIBLE = 1e-5;

  /** So many times as many products are ranked as are taken. */
  private static final double CHOICE = 1.3;

  private final ProductOperator operator;
  private final IdentityHashMap<AxisMatrix, SquareTable> tables = new IdentityHashMap<>();
  private final List<PathStep> stiffness;
  private final List<PathStep> mass;
  private double threshold = Double.POSITIVE_INFINITY;

  /** For each column of a matrix, its squared entries, and the largest of them from each row on. */
  private record SquareTable(double[][] squares, double[][] ceilings) {}

  /**
   * A factor in the tree, the squared coefficient of the term that it ends, and those that follow.
   */
  private static final class PathStep {
    final int axis;
    final SquareTable table;
    final double ending;
    final List<PathStep> next;

    /** The most that the later factors give, on the set's indices. */
    double beyond;

    PathStep(int axis, SquareTable table, double ending, List<PathStep> next) {
      this.axis = axis;
      this.table = table;
      this.ending = ending;
      this.next = next;
    }
  }

  /** Prepares an operator. */
  public CouplingSearch(ProductOperator operator) {
    this.operator = operator;
    stiffness = steps(operator.stiffness());
    mass = steps(operator.mass());
  }

  private List<PathStep> steps(TermTree tree) {
    List<PathStep> steps = new ArrayList<>();
    for (AxisOperator leaf : tree.leaves()) {
      steps.add(new PathStep(leaf.axis(), table(leaf), 1, List.of()));
    }
    for (TermTree.TermBranch branch : tree.branches()) {
      double constant = branch.rest().constant();
      steps.add(
          new PathStep(
              branch.factor().axis(),
              table(branch.factor()),
              constant * constant,
              steps(branch.rest())));
    }
    return steps;
  }

  private SquareTable table(AxisOperator factor) {
    return tables.computeIfAbsent(
        factor.rest(),
        matrix -> {
          int size = matrix.size();
          SquareTable table = new SquareTable(new double[size][size], new double[size][size + 1]);
          for (int j = 0; j < size; j++) {
            for (int i = size - 1; i >= 0; i--) {
              table.squares[j][i] =
                  i == j ? factor.diagonal(i) * factor.diagonal(i) : matrix.square(i, j);
              table.ceilings[j][i] = Math.max(table.squares[j][i], table.ceilings[j][i + 1]);
            }
          }
          return table;
        });
  }

  private static double bound(List<PathStep> steps, ProductSet set) {
    double most = 0;
    for (PathStep step : steps) {
      step.beyond = Math.max(step.ending, bound(step.next, set));
      for (int j = 0; j < set.reach(step.axis); j++) {
        most = Math.max(most, step.beyond * step.table.ceilings[j][0]);
      }
    }
    return most;
  }

  /**
   * Adds the most strongly coupled products to a set, with those below them, until it has a size.
   *
   * @param set holds the products of the states first
   * @param weights for each of those, the states' squared coefficients over the errors they may
   *     have
   * @param spread how far the states lie above the lowest product, and at least a typical gap
   * @return the sum that was found for the products left out, in units of the errors allowed
   */
  public double extend(ProductSet set, double[] weights, double spread, int size) {
    double[] strengths = new double[weights.length];
    for (int product = 0; product < weights.length; product++) {
      strengths[product] = weights[product] / gap(set, product, spread);
    }
    double strongest =
        Vectors.largest(strengths)
            * Math.max(bound(stiffness, set), spread * spread * bound(mass, set));
    double least = NEGLIGIBLE / weights.length;
    threshold = Math.max(least, Math.min(threshold, strongest / THRESHOLD_STEP));
    Paths found = search(set, weights, strengths, spread);
    while (found.ends.size() < CHOICE * (size - set.size()) && threshold > least) {
      threshold = Math.max(least, threshold / THRESHOLD_STEP);
      found = search(set, weights, strengths, spread);
    }
    double[] ranks = new double[found.ends.size()];
    for (int end = 0; end < ranks.length; end++) {
      ranks[end] = -found.sums[end] / gap(found.ends, end, spread);
    }
    double left = 0;
    for (int end : Vectors.ascending(ranks)) {
      if (set.size() < size) {
        set.addWithLower(found.ends.indices(end));
      } else {
        left -= ranks[end];
      }
    }
    return left;
  }

  /** Returns about how far a product lies above the states, in the mean field. */
  private double gap(ProductSet set, int product, double spread) {
    double energy = TrainedAxis.excitation(operator.axes(), set, product);
    return Math.max(energy - spread / 2, spread / 2);
  }

  private Paths search(ProductSet set, double[] weights, double[] strengths, double spread) {
    int parts = Parallel.threads(weights.length * operator.passes());
    List<Paths> all =
        Parallel.map(
            parts,
            part -> {
              Paths paths = new Paths(set);
              for (int product = part; product < weights.length; product += parts) {
                Parallel.checkInterrupted();
                paths.index = set.indices(product);
                paths.least = threshold * weights[product] / strengths[product];
                if (weights[product] > 0) {
                  paths.follow(stiffness, weights[product], set.key(product));
                  paths.follow(mass, weights[product] * spread * spread, set.key(product));
                }
              }
              return paths;
            });
    for (Paths other : all.subList(1, parts)) {
      for (int end = 0; end < other.ends.size(); end++) {
        all.get(0).add(other.ends.indices(end), other.ends.key(end), other.sums[end]);
      }
    }
    return all.get(0);
  }

  /** The ends of the paths that one thread has followed, with the sum of their squares. */
  private static final class Paths {
    final ProductSet known;
    final ProductSet ends;
    double[] sums = new double[16];
    int[] index = {};
    double least;

    Paths(ProductSet known) {
      this.known = known;
      ends = known.empty();
    }

    void follow(List<PathStep> steps, double square, long key) {
      for (int k = 0; k < steps.size(); k++) {
        PathStep step = steps.get(k);
        int from = index[step.axis];
        double needed = least / (square * step.beyond);
        double[] squares = step.table.squares[from];
        double[] ceilings = step.table.ceilings[from];
        for (int to = 0; ceilings[to] > needed; to++) {
          if (squares[to] > needed) {
            index[step.axis] = to;
            long moved = key + known.move(step.axis, from, to);
            double ending = square * squares[to] * step.ending;
            if (ending > least && known.find(moved) == ProductSet.ABSENT) {
              add(index, moved, ending);
            }
            follow(step.next, square * squares[to], moved);
          }
        }
        index[step.axis] = from;
      }
    }

    void add(int[] end, long key, double square) {
      int number = ends.add(end, key);
      sums = number < sums.length ? sums : Arrays.copyOf(sums, 2 * number);
      sums[number] += square;
    }
  }
}

package org.eigenloom.assembly.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.eigenloom.assembly.product.Fibres.MatrixPart;
import org.eigenloom.core.formula.Polynomial;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.space.product.AxisMatrix;
import org.eigenloom.space.product.ProductSet;

/**
 * A sum of products of axis matrices, factorised as Horner's scheme is: a constant, a matrix for
 * each of some axes, and some matrices that each multiply a tree of the other axes.
 *
 * <p>On a downward-closed set, a product of matrices is not the product of their restrictions,
 * since it may pass through indices outside the set. It is if all lowering is done before all
 * raising (Bungartz's unidirectional principle). So a branch A (x) T is applied as raising(A) T + T
 * lowering(A), or as r' T r if A = r' r (Wodraszka and Carrington, 2016).
 *
 * @param constant the multiple of the identity
 * @param leaves matrices of single axes, without shifts
 * @param branches the rest
 */
record TermTree(double constant, List<AxisOperator> leaves, List<TermBranch> branches) {
  /** A matrix times a tree of other axes. */
  record TermBranch(AxisOperator factor, TermTree rest) {}

  /** Factorises a polynomial in some matrices, taking out the most frequent one first. */
  static TermTree of(Polynomial terms, List<AxisOperator> factors) {
    Parallel.checkInterrupted();
    double constant = 0;
    Map<Integer, AxisMatrix> single = new TreeMap<>();
    Map<List<Integer>, Double> left = new LinkedHashMap<>();
    int[] uses = new int[factors.size()];
    for (Map.Entry<List<Integer>, Double> term : terms.terms().entrySet()) {
      if (term.getKey().isEmpty()) {
        constant += term.getValue();
      } else if (term.getKey().size() == 1) {
        AxisOperator factor = factors.get(term.getKey().get(0));
        constant += term.getValue() * factor.shift();
        single.merge(factor.axis(), factor.rest().times(term.getValue()), AxisMatrix::plus);
      } else {
        left.put(term.getKey(), term.getValue());
        term.getKey().forEach(id -> uses[id]++);
      }
    }
    List<AxisOperator> leaves = new ArrayList<>();
    single.forEach((axis, matrix) -> leaves.add(new AxisOperator(axis, 0, matrix, null)));
    List<TermBranch> branches = new ArrayList<>();
    while (!left.isEmpty()) {
      int most = 0;
      for (int id = 1; id < uses.length; id++) {
        most = uses[id] > uses[most] ? id : most;
      }
      branches.add(new TermBranch(factors.get(most), of(takeOut(most, left, uses), factors)));
    }
    return new TermTree(constant, leaves, branches);
  }

  /** Removes the terms that have a factor, and returns them without it. */
  private static Polynomial takeOut(Integer factor, Map<List<Integer>, Double> terms, int[] uses) {
    Polynomial quotient = new Polynomial();
    for (Iterator<Map.Entry<List<Integer>, Double>> all = terms.entrySet().iterator();
        all.hasNext(); ) {
      Map.Entry<List<Integer>, Double> term = all.next();
      if (term.getKey().contains(factor)) {
        term.getKey().forEach(id -> uses[id]--);
        List<Integer> others = new ArrayList<>(term.getKey());
        others.remove(factor);
        quotient.add(term.getValue(), others);
        all.remove();
      }
    }
    return quotient;
  }

  /** Returns whether this is a multiple of the identity. */
  boolean isConstant() {
    return leaves.isEmpty() && branches.isEmpty();
  }

  /** Returns the cost of a product with this tree, given that of a matrix along each axis. */
  double cost(double[] costs) {
    double cost = 0;
    for (AxisOperator leaf : leaves) {
      cost += costs[leaf.axis()];
    }
    for (TermBranch branch : branches) {
      cost +=
          2 * costs[branch.factor.axis()]
              + (branch.factor.root() == null ? 2 : 1) * branch.rest.cost(costs);
    }
    return cost;
  }

  /** Deals the branches to so many trees of like cost, whose sum is this one. */
  List<TermTree> dealt(int parts, double[] costs) {
    List<TermTree> trees = new ArrayList<>();
    double[] loads = new double[parts];
    for (int part = 0; part < parts; part++) {
      trees.add(
          new TermTree(
              part == 0 ? constant : 0, part == 0 ? leaves : List.of(), new ArrayList<>()));
      loads[part] = trees.get(part).cost(costs);
    }
    for (TermBranch branch : branches) {
      int lightest = Vectors.ascending(loads)[0];
      trees.get(lightest).branches.add(branch);
      loads[lightest] = trees.get(lightest).cost(costs);
    }
    return trees;
  }

  /** Returns the entry of the diagonal for one product of a set. */
  double diagonal(ProductSet set, int product) {
    double sum = constant;
    for (AxisOperator leaf : leaves) {
      sum += leaf.diagonal(set.index(product, leaf.axis()));
    }
    for (TermBranch branch : branches) {
      double factor = branch.factor.diagonal(set.index(product, branch.factor.axis()));
      sum += factor == 0 ? 0 : factor * branch.rest.diagonal(set, product);
    }
    return sum;
  }

  /**
   * What a product with a tree works with.
   *
   * @param fibres those of each axis
   * @param inner how many first entries of a block can be other than zero before anything is raised
   * @param spare gives the block for the intermediate results at each depth
   */
  record Workspace(List<Fibres> fibres, int inner, IntFunction<double[]> spare) {
    private double[] zeros(int depth, boolean whole) {
      double[] block = spare.apply(depth);
      Arrays.fill(block, 0, whole ? block.length : inner, 0);
      return block;
    }
  }

  /** Adds to a block y the product with a block x on the inner products. */
  void add(Workspace work, double[] x, double[] y, int depth) {
    addMultiple(constant, x, y, work.inner);
    for (AxisOperator leaf : leaves) {
      work.fibres.get(leaf.axis()).add(leaf.rest(), MatrixPart.BOTH, x, y);
    }
    for (TermBranch branch : branches) {
      Parallel.checkInterrupted();
      Fibres along = work.fibres.get(branch.factor.axis());
      AxisOperator root = branch.factor.root();
      AxisOperator lowering = root == null ? branch.factor : root;
      double[] lowered = work.zeros(depth, false);
      addMultiple(lowering.shift(), x, lowered, work.inner);
      along.add(lowering.rest(), MatrixPart.LOWERING, x, lowered);
      if (root == null) {
        branch.rest.add(work, lowered, y, depth + 1);
        double[] unraised = work.zeros(depth, true);
        branch.rest.add(work, x, unraised, depth + 1);
        along.add(lowering.rest(), MatrixPart.RAISING, unraised, y);
      } else {
        double[] unraised = work.zeros(depth + 1, true);
        branch.rest.add(work, lowered, unraised, depth + 2);
        addMultiple(root.shift(), unraised, y, y.length);
        along.add(root.rest(), MatrixPart.RAISING_OR_KEEPING, unraised, y);
      }
    }
  }

  private static void addMultiple(double factor, double[] x, double[] y, int length) {
    if (factor != 0) {
      for (int i = 0; i < length; i++) {
        y[i] += factor * x[i];
      }
    }
  }
}

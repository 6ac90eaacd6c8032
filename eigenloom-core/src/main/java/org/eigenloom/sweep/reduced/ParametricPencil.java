package org.eigenloom.sweep.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.assembly.Assembler;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.partition.layout.Exterior;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.adaptive.AdaptiveSolution;
import org.eigenloom.space.pod.NetworkChoice;

/**
 * The matrices of all problems of a run, as sums of those of its affine decomposition's members.
 */
final class ParametricPencil implements AutoCloseable {

  private final List<Assembler> assemblers = new ArrayList<>();
  private final List<Discretisation> systems = new ArrayList<>();
  private final AffineDecomposition affine;
  private final boolean steadyMass;
  private final AdaptiveSolution base;
  private final long seed;

  ParametricPencil(
      AdaptiveSolution base, AffineDecomposition affine, boolean steadyMass, long seed) {
    this.base = base;
    this.affine = affine;
    this.steadyMass = steadyMass;
    this.seed = seed;
  }

  /** Assembles one more problem. The members come first, in their order. */
  Discretisation assemble(Model model) {
    Assembler assembler = new Assembler(model, NetworkChoice.of(seed), base.survey().model());
    assemblers.add(assembler);
    List<Patch> patches = GaugeTransform.withWalls(base.patches(), base.survey().model(), model);
    Discretisation system =
        systems.isEmpty()
            ? assembler.assemble(patches, PatchInterface.find(patches))
            : assembler.assembleLike(systems.get(0), patches);
    systems.add(system);
    return system;
  }

  /** Returns the first member's discretisation; all have the same functions. */
  Discretisation first() {
    return systems.get(0);
  }

  AffineDecomposition affine() {
    return affine;
  }

  Exterior exterior() {
    return base.layout().exterior();
  }

  EliminationOrder order() {
    return EliminationOrder.of(first().pencil());
  }

  /** Returns the number of terms: the members' stiffnesses, and then one mass or all of theirs. */
  int terms() {
    return rank() + (steadyMass ? 1 : rank());
  }

  private int rank() {
    return affine.members().length;
  }

  /** Returns a term times some vectors. */
  Dense times(int term, Dense vectors, Arena scratch) {
    return term < rank()
        ? systems.get(term).pencil().stiffnessTimes(vectors, scratch)
        : systems.get(term - rank()).pencil().massTimes(vectors, scratch);
  }

  /** Returns the weight of each term in a problem's stiffness, or in its mass. */
  double[] weights(int point, boolean mass) {
    double[] weights = new double[terms()];
    if (mass && steadyMass) {
      weights[rank()] = 1;
    } else {
      System.arraycopy(affine.weights()[point], 0, weights, mass ? rank() : 0, rank());
    }
    return weights;
  }

  /** Returns the matrices of a problem. */
  BlockPencil pencil(int point, Arena scratch) {
    for (int member = 0; member < rank(); member++) {
      if (affine.members()[member] == point) {
        return systems.get(member).pencil();
      }
    }
    BlockPencil shape = first().pencil();
    double[] weights = affine.weights()[point];
    Function<Function<BlockPencil, Dense>, Dense> summed =
        block -> sum(weights, member -> block.apply(systems.get(member).pencil()), scratch);
    IntFunction<Dense> mass = i -> steadyMass ? shape.mass(i) : summed.apply(own -> own.mass(i));

    return new BlockPencil(
        Parallel.map(shape.blocks(), i -> summed.apply(own -> own.stiffness(i))),
        Parallel.map(shape.blocks(), mass),
        Parallel.map(shape.links().size(), i -> link(i, weights, scratch)));
  }

  /** A sum of links has the traces of all of them, one below the other. */
  private BlockPencil.Link link(int index, double[] weights, Arena scratch) {
    BlockPencil.Link shape = first().pencil().links().get(index);
    int rows = 0;
    for (int member = 0; member < weights.length; member++) {
      rows += systems.get(member).pencil().links().get(index).rank();
    }
    boolean complex = first().pencil().isComplex();
    Dense left = Dense.zeros(rows, shape.left().columns(), complex, scratch);
    Dense right = Dense.zeros(rows, shape.right().columns(), complex, scratch);
    int next = 0;
    for (int member = 0; member < weights.length; member++) {
      BlockPencil.Link own = systems.get(member).pencil().links().get(index);
      double root = Math.sqrt(Math.abs(weights[member]));
      left.rowBlock(next, own.rank()).add(Math.copySign(root, weights[member]), own.left());
      right.rowBlock(next, own.rank()).add(root, own.right());
      next += own.rank();
    }
    return new BlockPencil.Link(shape.row(), shape.column(), left, right);
  }

  /** Returns a weighted sum of matrices of one shape and kind. */
  static Dense sum(double[] weights, IntFunction<Dense> terms, Arena scratch) {
    Dense sum = terms.apply(0).zerosLike(scratch);
    for (int term = 0; term < weights.length; term++) {
      if (weights[term] != 0) {
        sum.add(weights[term], terms.apply(term));
      }
    }
    return sum;
  }

  @Override
  public void close() {
    assemblers.forEach(Assembler::close);
  }
}

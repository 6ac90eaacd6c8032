package org.eigenloom.assembly;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eigenloom.algebra.DensePencil;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.analysis.Survey;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.HermitianFactor;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.layout.Layouts;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.model.Model;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.pod.NetworkChoice;

/** A problem's matrices on given patches, with the memory that holds them. */
public final class Assembled implements AutoCloseable {

  private final Arena arena = new Arena();
  private final Assembler assembler;
  private final Discretisation system;

  /** Assembles a problem on some patches. */
  public Assembled(Model model, List<Patch> patches) {
    assembler = new Assembler(model, NetworkChoice.of(1));
    system = assembler.assemble(patches, PatchInterface.find(patches));
  }

  /** Returns the first patches of a problem on a bounded domain, all at one order. */
  public static List<Patch> patches(Model model, int order) {
    return Layouts.of(Survey.of(model, section -> 0), 30).patches().stream()
        .map(patch -> patch.atOrder(order))
        .toList();
  }

  /** Returns a matrix of normal random numbers. */
  public static Dense random(int rows, int columns, boolean complex, Random random, Arena arena) {
    int size = rows * columns;
    return new Dense(
        arena.of(rows, columns, DoubleStream.generate(random::nextGaussian).limit(size).toArray()),
        complex ? random(rows, columns, false, random, arena).real() : null);
  }

  /** Returns the Frobenius norm of a matrix. */
  public static double norm(Dense matrix) {
    return Math.sqrt(Vectors.sum(matrix.dots(matrix)));
  }

  /** Returns the discretisation. */
  public Discretisation system() {
    return system;
  }

  /** Returns its matrices. */
  public BlockPencil pencil() {
    return system.pencil();
  }

  /** Returns the arena that is closed with this. */
  public Arena arena() {
    return arena;
  }

  /** Returns an order in which to factor the matrices. */
  public EliminationOrder order() {
    return EliminationOrder.of(pencil());
  }

  /** Returns the lowest eigenpairs by a dense solve, and fails if any lies below a floor. */
  public Eigenpairs lowest(int count, double floor) {
    List<Dense> whole = pencil().expand(arena);
    return requireNonNull(
        DensePencil.lowest(whole.get(0), whole.get(1), floor, count, arena),
        "An eigenvalue lies below the floor.");
  }

  /** Returns the coefficients of the projection, in the mass, of a function; the density is 1. */
  public Dense project(ToDoubleFunction<double[]> function) {
    Dense whole = Dense.zeros(pencil().size(), 1, pencil().isComplex(), arena);
    for (int patch = 0; patch < pencil().blocks(); patch++) {
      Element element = system.elements().get(patch);
      Rule rule = element.space().interior(Fineness.SOLVE);
      Frame frame = element.patch().placement().frame(rule.points());
      double[] loads = frame.weigh(rule.weights());
      Arrays.setAll(
          loads, i -> loads[i] * function.applyAsDouble(Vectors.point(frame.positions(), i)));
      Dense table = element.basis().functions(system.tables()).at(frame, arena);
      Dense load = Dense.of(arena.of(loads.length, 1, loads));
      Dense own = Dense.product(table.rowBlock(0, loads.length), Op.T, load, Op.N, arena);
      HermitianFactor mass = requireNonNull(HermitianFactor.definite(element.mass().copy(arena)));
      mass.forward(own);
      mass.backward(own);
      pencil().rows(whole, patch).copyFrom(own);
    }
    return whole;
  }

  /** Returns u' (stiffness - shift mass) u for each column u. */
  public double[] energies(Dense vectors, double shift) {
    return vectors.dots(pencil().shiftedTimes(shift, vectors, arena));
  }

  @Override
  public void close() {
    assembler.close();
    arena.close();
  }
}

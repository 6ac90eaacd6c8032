package org.eigenloom.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.BlockPencil;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Coefficients;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.VolumeIntegral;
import org.jspecify.annotations.Nullable;

/**
 * The residual of a source problem: the load on each basis function, less its energy product with a
 * given function. Nitsche's terms are formed from that function's own jumps and fluxes, so they
 * have none of the cancellation that the penalties cause in the matrices.
 */
public final class SourceResidual {
  private final Discretisation system;
  private final List<PatchFunctions> bases = new ArrayList<>();

  /** The terms inside each patch and on its natural walls that do not depend on the function. */
  private final Dense loads;

  /** Integrates the source and the fluxes that are given. */
  public SourceResidual(Discretisation system, Arena arena) {
    this.system = system;
    for (Element element : system.elements()) {
      bases.add(element.basis().functions(system.tables()));
    }
    loads = Dense.zeros(system.pencil().size(), 1, false, arena);
    Parallel.forEach(
        bases.size(),
        patch -> {
          Dense own = system.pencil().rows(loads, patch);
          addVolume(own, patch, Fineness.SOLVE, null);
          addFluxes(own, patch, Fineness.SOLVE);
        });
  }

  /** Returns the residual of a function, on the rules of the matrices or on the finer ones. */
  public Dense of(Dense function, Fineness fineness, Arena arena) {
    BlockPencil pencil = system.pencil();
    Dense residual = fineness == Fineness.SOLVE ? loads.copy(arena) : loads.zerosLike(arena);
    Parallel.forEach(
        bases.size(),
        patch -> {
          Dense own = pencil.rows(residual, patch);
          Dense coefficients = pencil.rows(function, patch);
          if (fineness == Fineness.SOLVE) {
            own.gemm(-1, system.elements().get(patch).stiffness(), coefficients, 1);
          } else {
            addVolume(own, patch, fineness, coefficients);
            addFluxes(own, patch, fineness);
            subtractWalls(own, patch, coefficients);
          }
        });
    try (Arena scratch = new Arena()) {
      List<NitscheFace> faces = system.faces();
      List<List<Dense>> terms =
          Parallel.map(faces, face -> terms(face, function, fineness, scratch));
      for (int face = 0; face < faces.size(); face++) {
        for (int end = 0; end < terms.get(face).size(); end++) {
          pencil
              .rows(residual, faces.get(face).ends().get(end).patch())
              .add(-1, terms.get(face).get(end));
        }
      }
    }
    return residual;
  }

  /** Adds the integrals of f v, less those of a grad u . grad v + V u v if there is a function. */
  private void addVolume(Dense target, int patch, Fineness fineness, @Nullable Dense function) {
    Element element = system.elements().get(patch);
    Rule rule = element.space().interior(fineness);
    for (Rule tile : VolumeIntegral.tiles(rule, element.space().pointsPerLayer(rule))) {
      Frame frame = element.patch().placement().frame(tile.points());
      double[] weights = frame.weigh(tile.weights());
      double[] source = Vectors.product(weights, element.operator().sourceAt(frame.positions()));
      if (function == null && Vectors.largest(source) == 0) {
        continue;
      }
      try (Arena arena = new Arena()) {
        Dense table = bases.get(patch).at(frame, arena);
        Dense integrand = Dense.zeros(table.rows(), 1, false, arena);
        integrand.real().write(0, 0, source, source.length);
        if (function != null) {
          Coefficients sampled = element.operator().at(frame.positions());
          subtractEnergy(integrand, sampled, weights, table.times(function, arena), arena);
        }
        target.gemm(1, table, Op.T, integrand, Op.N, 1);
      }
    }
  }

  private static void subtractEnergy(
      Dense integrand, Coefficients sampled, double[] weights, Dense function, Arena arena) {
    int points = weights.length;
    double[] potential = Vectors.product(weights, sampled.lowerOrderPart(0)[0]);
    integrand
        .rowBlock(0, points)
        .add(-1, function.rowBlock(0, points).scaledRows(potential, arena));
    int d = function.rows() / points - 1;
    for (int axis = 0; axis < d; axis++) {
      double[][] direction = new double[d][points];
      Arrays.fill(direction[axis], 1);
      integrand
          .rowBlock((1 + axis) * points, points)
          .add(-1, sampled.flux(direction, weights, function, arena));
    }
  }

  /** Adds the integrals of g v over the walls with Neumann's or Robin's condition. */
  private void addFluxes(Dense target, int patch, Fineness fineness) {
    Element element = system.elements().get(patch);
    List<Side> sides = element.patch().sides();
    for (int side = 0; side < sides.size(); side++) {
      if (sides.get(side) instanceof Side.Wall wall
          && !wall.isDirichlet()
          && !wall.condition().isHomogeneous()) {
        try (Arena arena = new Arena()) {
          FaceTrace trace = element.boundary(bases.get(patch), fineness).trace(side, arena);
          double[] data = WallValues.of(wall.condition(), trace, system.model().extent());
          Dense weighted = column(Vectors.product(data, trace.area()), arena);
          target.gemm(1, trace.values(), Op.T, weighted, Op.N, 1);
        }
      }
    }
  }

  /** Subtracts the terms of Robin walls and singular sides, on the finer rule. */
  private void subtractWalls(Dense target, int patch, Dense function) {
    Element element = system.elements().get(patch);
    if (element.patch().has(Side.Singular.class)
        || element.patch().sides().stream().anyMatch(Side::isRobin)) {
      try (Arena arena = new Arena()) {
        Dense form = Dense.zeros(target.rows(), target.rows(), false, arena);
        element.boundary(bases.get(patch), Fineness.CHECK).addTo(form);
        form.mirror();
        target.gemm(-1, form, function, 1);
      }
    }
  }

  /** Returns a face's form between the function and the basis of each end. */
  private List<Dense> terms(NitscheFace face, Dense function, Fineness fineness, Arena target) {
    try (Arena arena = new Arena()) {
      List<FaceTrace> traces = face.traces(system.elements(), bases, fineness, arena);
      double[] constants = face.constants(system.elements());
      List<FaceTrace> own = new ArrayList<>();
      for (PatchInterface.End end : face.ends()) {
        own.add(traces.get(own.size()).combine(system.pencil().rows(function, end.patch()), arena));
      }
      // On a wall, what jumps is the function less its given value.
      PatchInterface.End first = face.ends().get(0);
      if (system.elements().get(first.patch()).patch().sides().get(first.side())
          instanceof Side.Wall wall) {
        double[] data = WallValues.of(wall.condition(), own.get(0), system.model().extent());
        own.get(0).values().add(-1, column(data, arena));
      }
      List<NitscheTerms> given = NitscheTerms.of(own, constants, arena);
      Dense jump = NitscheTerms.jump(given);
      List<Dense> terms = new ArrayList<>();
      for (NitscheTerms part : NitscheTerms.of(traces, constants, arena)) {
        Dense term = Dense.zeros(part.trace().columns(), 1, false, target);
        term.gemm(terms.isEmpty() ? 1 : -1, part.trace(), Op.T, jump, Op.N, 1);
        term.gemm(-1, part.flux(), Op.T, given.get(terms.size()).flux(), Op.N, 1);
        terms.add(term);
      }
      return terms;
    }
  }

  private static Dense column(double[] values, Arena arena) {
    return Dense.of(arena.of(values.length, 1, values));
  }
}

package org.eigenloom.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.Element;
import org.eigenloom.assembly.FaceTrace;
import org.eigenloom.assembly.NitscheFace;
import org.eigenloom.assembly.WallValues;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Coefficients;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.OrthonormalBasis;
import org.eigenloom.space.PatchFunctions;
import org.eigenloom.space.pod.TableCache;

/**
 * The squared error in L2 that lies beyond a patch's larger subspace, where comparing two subspaces
 * cannot see it: a source or boundary value that varies too fast, or a layer that is far thinner
 * than the patch. Such an error is local, so it is the residual over the stiffness of the functions
 * that it needs (Verfuerth, Numer. Math. 78, 1998, for reaction and diffusion alike).
 */
final class UnresolvedData {
  /** The source is rough if this share of its square lies outside the basis. */
  private static final double ROUGH = 1e-5;

  private final Discretisation system;
  private final double unit;
  private final List<PatchFunctions> solution = new ArrayList<>();
  private final double[] errors;
  private final boolean[] rough;

  /** Measures a solution, whose coefficients and errors are in the given unit. */
  UnresolvedData(Discretisation system, Dense coefficients, double unit) {
    this.system = system;
    this.unit = unit;
    List<Element> elements = system.elements();
    for (Element element : elements) {
      Dense own = system.pencil().rows(coefficients, solution.size());
      TableCache tables = element.space().sharesTables(elements.size()) ? system.tables() : null;
      solution.add((frame, arena) -> element.basis().combine(frame, own, tables, arena));
    }
    errors = new double[elements.size()];
    rough = new boolean[errors.length];
    Parallel.forEach(errors.length, patch -> errors[patch] = inside(patch) + onNaturalWalls(patch));
    List<double[]> jumps = Parallel.map(system.faces(), this::across);
    for (int face = 0; face < jumps.size(); face++) {
      for (int end = 0; end < jumps.get(face).length; end++) {
        errors[system.faces().get(face).ends().get(end).patch()] += jumps.get(face)[end];
      }
    }
  }

  double error(int patch) {
    return errors[patch];
  }

  /** Returns whether the source or a coefficient is far from the basis, as at an unknown jump. */
  boolean isRough(int patch) {
    return rough[patch];
  }

  /** Measures what the basis cannot hold of f - V u, and of the flux if the diffusion varies. */
  private double inside(int index) {
    Element element = system.elements().get(index);
    Patch patch = element.patch();
    if (ExpressionTrees.areConstant(element.operator().formulas())
        || !(element.basis().cellBasis() instanceof OrthonormalBasis basis)) {
      return 0;
    }
    Rule rule = element.space().interior(Fineness.CHECK);
    Frame frame = patch.placement().frame(rule.points());
    Coefficients sampled = element.operator().at(frame.positions());
    double[] mean = patch.cell().mean(rule);
    double[] weights = frame.weigh(rule.weights());
    double[] potential = sampled.lowerOrderPart(0)[0];
    double[] source = Vectors.scaled(1 / unit, element.operator().sourceAt(frame.positions()));
    double[] stiffness = DataOscillation.stiffness(element.space(), frame, sampled);
    // At a singular point the coefficients' effects cancel, and grading takes care of the rest.
    boolean singular = DataOscillation.isSingular(patch);
    try (Arena arena = new Arena()) {
      Dense table = solution.get(index).at(frame, arena);
      double[] values = table.rowBlock(0, mean.length).real().column(0);
      double[] balance =
          singular ? source : Vectors.step(source, -1, Vectors.product(potential, values));
      // At a pole the Jacobian, as a further factor, makes a Coulomb term smooth.
      double[] factor = patch.hasSingularSide() ? frame.volumes() : Vectors.filled(mean.length, 1);
      double average = Vectors.dot(mean, factor);
      double[] lost = beyond(basis, frame, mean, Vectors.product(balance, factor));
      double[] own = Vectors.product(source, factor);
      double whole = squares(own, mean);
      rough[index] = squares(beyond(basis, frame, mean, own), mean) > ROUGH * whole;
      double volume = Vectors.sum(weights);
      double error = 0;
      for (int i = 0; i < mean.length; i++) {
        double part = lost[i] / average / (stiffness[i] + Math.max(0, potential[i]));
        error += volume * mean[i] * part * part;
      }
      boolean varies = Arrays.stream(sampled.principalPart()).anyMatch(DataOscillation::varies);
      for (int axis = 0; axis < frame.dimension() && varies && !singular; axis++) {
        double[][] direction = new double[frame.dimension()][mean.length];
        Arrays.fill(direction[axis], 1);
        double[] flux = sampled.flux(direction, factor, table, arena).real().column(0);
        double[] diffusion = sampled.symbol(direction);
        lost = beyond(basis, frame, mean, flux);
        for (int i = 0; i < mean.length; i++) {
          double part =
              lost[i]
                  / average
                  / Math.sqrt(diffusion[i])
                  / Math.sqrt(stiffness[i] + Math.max(0, potential[i]));
          error += volume * mean[i] * part * part;
        }
      }
      return error;
    }
  }

  private static double[] beyond(
      OrthonormalBasis basis, Frame frame, double[] mean, double[] field) {
    try (Arena arena = new Arena()) {
      Matrix column = arena.of(field.length, 1, field);
      basis.deflate(frame.reference(), mean, column);
      return column.column(0);
    }
  }

  /** A misfit m of the flux makes an error of m / (a / depth + c) that dies away over the depth. */
  private double onNaturalWalls(int index) {
    Element element = system.elements().get(index);
    List<Side> sides = element.patch().sides();
    double error = 0;
    for (int side = 0; side < sides.size(); side++) {
      if (sides.get(side) instanceof Side.Wall wall && !wall.isDirichlet()) {
        try (Arena arena = new Arena()) {
          FaceTrace trace =
              element.boundary(solution.get(index), Fineness.CHECK).trace(side, arena);
          MisfitLayer layer = MisfitLayer.of(element, trace);
          double[] data = WallValues.of(wall.condition(), trace, system.model().extent());
          double[] robin =
              wall.condition() instanceof Condition.Robin law
                  ? law.at(trace.inside())
                  : new double[data.length];
          for (int i = 0; i < data.length; i++) {
            double misfit = data[i] / unit - layer.flux[i] - robin[i] * layer.values[i];
            double height = misfit / (layer.penaltyWeight(i) + Math.abs(robin[i]));
            error += layer.depth[i] > 0 ? trace.area()[i] * layer.depth[i] * height * height : 0;
          }
        }
      }
    }
    return error;
  }

  /** Measures the jumps of value and flux across a face, or the misfit of a wall's value. */
  private double[] across(NitscheFace face) {
    try (Arena arena = new Arena()) {
      List<FaceTrace> traces = face.traces(system.elements(), solution, Fineness.CHECK, arena);
      List<MisfitLayer> layers = new ArrayList<>();
      for (PatchInterface.End end : face.ends()) {
        layers.add(MisfitLayer.of(system.elements().get(end.patch()), traces.get(layers.size())));
      }
      PatchInterface.End first = face.ends().get(0);
      Side side = system.elements().get(first.patch()).patch().sides().get(first.side());
      double[] area = traces.get(0).area();
      MisfitLayer one = layers.get(0);
      double[] parts = new double[layers.size()];
      if (side instanceof Side.Wall wall) {
        double[] data = WallValues.of(wall.condition(), traces.get(0), system.model().extent());
        parts[0] =
            squares(Vectors.step(one.values, -1 / unit, data), Vectors.product(area, one.depth));
        return parts;
      }
      MisfitLayer two = layers.get(1);
      for (int i = 0; i < area.length; i++) {
        double penaltyWeight = one.penaltyWeight(i) + two.penaltyWeight(i);
        for (int end = 0; end < 2 && one.depth[i] > 0 && two.depth[i] > 0; end++) {
          // The side that conducts worse takes up more of the jump.
          double jump =
              (one.values[i] - two.values[i])
                  * layers.get(1 - end).penaltyWeight(i)
                  / penaltyWeight;
          double kink = (one.flux[i] + two.flux[i]) / penaltyWeight;
          parts[end] += area[i] * layers.get(end).depth[i] * (jump * jump + kink * kink);
        }
      }
      return parts;
    }
  }

  private static double squares(double[] values, double[] weights) {
    return Vectors.dot(Vectors.product(weights, values), values);
  }

  /**
   * The solution on a face, and the layer in which a misfit there dies away.
   *
   * @param values the solution
   * @param flux its outward flux
   * @param diffusion that across the face
   * @param depth the wavelength beyond the basis over 2 pi, or the potential's screening length
   */
  private record MisfitLayer(double[] values, double[] flux, double[] diffusion, double[] depth) {
    static MisfitLayer of(Element element, FaceTrace trace) {
      Coefficients sampled = element.operator().at(trace.inside());
      double[] diffusion = sampled.symbol(trace.normals());
      double[] potential = sampled.lowerOrderPart(0)[0];
      double[] flux = trace.flux().real().column(0);
      double[] depth = new double[flux.length];
      for (int i = 0; i < depth.length; i++) {
        if (trace.penaltyWeight()[i] > 0) {
          double thickness = trace.area()[i] * diffusion[i] / trace.penaltyWeight()[i];
          double screening = potential[i] > 0 ? Math.sqrt(potential[i] / diffusion[i]) : 0;
          depth[i] = 1 / Math.hypot(element.space().cutoff(0) / thickness, screening);
          flux[i] /= trace.area()[i];
        }
      }
      return new MisfitLayer(trace.values().real().column(0), flux, diffusion, depth);
    }

    double penaltyWeight(int point) {
      return diffusion[point] / depth[point];
    }
  }
}

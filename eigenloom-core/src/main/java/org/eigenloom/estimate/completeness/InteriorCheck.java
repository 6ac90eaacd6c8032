package org.eigenloom.estimate.completeness;

import static org.eigenloom.core.formula.Formulas.number;
import static org.eigenloom.core.formula.Formulas.over;
import static org.eigenloom.core.formula.Formulas.plus;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.FormulaEnclosure;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.interval.ScaledInterval;
import org.eigenloom.core.linalg.Frames;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchBounds;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;
import org.eigenloom.space.LocalWaves;
import org.eigenloom.space.PatchSpace;
import org.eigenloom.space.selection.PatchSpaces;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a well between the samples that sized a patch: a place where the local wave number k,
 * with k^2 = (level rho - V) / a, exceeds both what the basis resolves and what the samples show.
 */
final class InteriorCheck {
  /** Between samples, k^2 may be so many times the largest of them; sizing leaves that room. */
  private static final double HEADROOM = 4;

  /** A well of width h and depth k^2 binds nothing while (k h)^2 is below this. */
  private static final double WEAK = 0.01;

  /**
   * Hardy's constant in space: at a distance r from a centre, k^2 up to this / r^2 makes no wave.
   */
  private static final double HARDY = 0.25;

  /** A pole or a jump on a side explains a layer of this share of the patch; by dimension. */
  private static final double[] LAYER = {1.0 / 64, 1.0 / 16, 1.0 / 8};

  /** The splits that one patch may take, by dimension. Most need none. */
  private static final int[] SPLITS = {200, 600, 1200};

  private final Model model;
  private final List<double[]> centers;
  private final double level;
  private final double confinement;
  private final Map<Integer, SquaredWaveNumber> materials = new HashMap<>();

  private record SquaredWaveNumber(Expression formula, FormulaEnclosure enclosure) {}

  InteriorCheck(Model model, List<double[]> centers, double level) {
    this.centers = centers;
    this.model = model;
    this.level = level;
    confinement = KineticLowerBound.confinement(model);
  }

  /** Searches one patch. */
  SearchFinding within(Patch patch) {
    SquaredWaveNumber waves = materials.get(patch.material());
    if (waves == null) {
      ScalarOperator material = model.material(patch.material()).comparison();
      Expression excess = plus(KineticLowerBound.excess(material, level), number(confinement));
      Expression formula = over(Formulas.minus(number(0), excess), softest(material));
      waves = new SquaredWaveNumber(formula, new FormulaEnclosure(formula));
      materials.put(patch.material(), waves);
    }
    if (waves.formula instanceof Expression.Constant) {
      return SearchFinding.CLEAR;
    }
    Interval[] unit = new Interval[patch.dimension()];
    Arrays.fill(unit, new Interval(0, 1));
    return new PatchSearch(patch, waves)
        .search(List.of(SearchCell.of(unit)), SPLITS[unit.length - 1]);
  }

  /**
   * Returns the diffusion where it is least: along any direction if it is constant, else any axis.
   */
  private Expression softest(ScalarOperator material) {
    int d = model.dimension();
    Expression least = material.diffusion().get(0);
    if (material.isIsotropic()) {
      return least;
    }
    if (ExpressionTrees.areConstant(material.diffusion())) {
      double[] inverse =
          Frames.inverse(
              material.diffusion().stream().mapToDouble(entry -> entry.at()).toArray(), d);
      return number(1 / Vectors.norm(inverse));
    }
    for (int axis = 1; axis < d; axis++) {
      least = Simplifier.apply(Operation.MIN, least, material.diffusion(axis, axis, d));
    }
    return least;
  }

  /** Returns the k^2 that a known singular centre explains throughout a box. */
  private double nearCenter(Interval[] box) {
    double explained = 0;
    for (double[] center : centers) {
      double[] furthest = new double[box.length];
      Arrays.setAll(
          furthest,
          axis -> Math.max(box[axis].high() - center[axis], center[axis] - box[axis].low()));
      explained = Math.max(explained, HARDY / Vectors.dot(furthest, furthest));
    }
    return explained;
  }

  /** A search whose cells are parts of the unit box, of which the patch is an image. */
  private final class PatchSearch extends BranchAndBound {
    private final Patch patch;
    private final SquaredWaveNumber waves;
    private double limit = Double.NaN;

    PatchSearch(Patch patch, SquaredWaveNumber waves) {
      this.patch = patch;
      this.waves = waves;
    }

    /** Returns the largest k^2 that the patch provides for. */
    private double limit() {
      if (Double.isNaN(limit)) {
        Rule rule = patch.cell().grid(ReferenceRules.unit(LocalWaves.samples(patch.dimension())));
        Frame frame = patch.placement().frame(rule.points());
        PatchSpace space = PatchSpaces.of(patch);
        limit = Double.POSITIVE_INFINITY;
        for (int k = 0; k < frame.size() * frame.dimension(); k++) {
          int axis = k % frame.dimension();
          double resolved = space.cutoff(axis) / frame.length(axis, k / frame.dimension());
          limit = Math.min(limit, resolved * resolved);
        }
        for (double sample : waves.formula.evaluate(frame.positions())) {
          limit = HEADROOM * sample > limit ? HEADROOM * sample : limit;
        }
      }
      return limit;
    }

    @Override
    boolean clears(SearchCell cell) {
      Interval[] box = PatchBounds.of(patch.placement(), cell.sides());
      ScaledInterval[] coordinates = SearchCell.of(box).coordinates();
      double most = waves.enclosure.range(coordinates).high();
      if (most <= 0 || most <= limit() || most <= nearCenter(box)) {
        return true;
      }
      double size = 0;
      for (Interval side : box) {
        size = Math.max(size, side.width());
      }
      // On a line a well acts through its area, and is weak beside the shortest wave resolved.
      double other = box.length == 1 ? Math.max(size, 1 / Math.sqrt(limit)) : size;
      if (most * size * other < WEAK) {
        return true;
      }
      double[] side = nearestSide(cell);
      return side != null
          && (most <= HEADROOM * waves.formula.at(position(side))
              || most == Double.POSITIVE_INFINITY
              || (!waves.enclosure.isSmooth(coordinates)
                  && ExpressionTrees.opaqueCalls(waves.formula).isEmpty()));
    }

    /** Returns the point of the patch's sides next to a cell in their layer, or else null. */
    private double @Nullable [] nearestSide(SearchCell cell) {
      double layer = LAYER[patch.dimension() - 1];
      double[] point = cell.middle();
      boolean near = false;
      for (int axis = 0; axis < patch.cell().boundedAxes(); axis++) {
        if (cell.sides()[axis].high() <= layer || cell.sides()[axis].low() >= 1 - layer) {
          point[axis] = point[axis] < layer ? PatchBounds.INSET : 1 - PatchBounds.INSET;
          near = true;
        }
      }
      return near ? point : null;
    }

    @Override
    double @Nullable [] witness(SearchCell cell) {
      double[] point = position(cell.middle());
      double square = waves.formula.at(point);
      return square > limit() && square > nearCenter(SearchCell.at(point).sides()) ? point : null;
    }

    /** Halves the side that is longest in space. */
    @Override
    List<SearchCell> parts(SearchCell cell) {
      List<SearchCell> best = List.of();
      double longest = -1;
      for (int axis = 0; axis < patch.dimension(); axis++) {
        List<SearchCell> halves = cell.halves(axis);
        double length =
            Vectors.distance(position(halves.get(0).middle()), position(halves.get(1).middle()));
        best = length > longest ? halves : best;
        longest = Math.max(length, longest);
      }
      return best;
    }

    private double[] position(double[] inBox) {
      Rule reference = patch.cell().fromBox(new Rule(Vectors.byAxis(inBox), new double[1]));
      return patch.placement().position(Vectors.point(reference.points(), 0));
    }
  }
}

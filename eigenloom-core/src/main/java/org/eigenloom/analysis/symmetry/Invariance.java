package org.eigenloom.analysis.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.FormulaMatch;
import org.eigenloom.core.formula.Formulas;
import org.eigenloom.core.linalg.Deadline;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.problem.geometry.AffineMap;
import org.eigenloom.problem.geometry.Arc;
import org.eigenloom.problem.geometry.Curve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Outline;
import org.eigenloom.problem.geometry.Point;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.MaterialRegion;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.operator.ScalarOperator;

/**
 * Decides whether an isometry leaves a scalar problem as it is: its shape, its conditions, its
 * regions and its formulas. The curves and the formulas are compared themselves, to their rounding,
 * so a symmetry that is broken however slightly or locally is not found.
 */
public final class Invariance {

  /** Two curves are compared at so many parameters, more than the degree of any. */
  private static final int SAMPLES = 12;

  private final Model model;
  private final Isometry map;
  private final Isometry identity;
  private final double[] low;
  private final double[] high;

  private Invariance(Model model, Isometry map) {
    this.model = model;
    this.map = map;
    identity = Isometry.identity(map.center());
    low = model.extent().low();
    high = model.extent().high();
  }

  /** Returns whether a problem is invariant. The map of a box must be a mirror across an axis. */
  static boolean holds(Model model, Isometry map) {
    Invariance test = new Invariance(model, map);
    return model.isScalar()
        && test.keepsDomain()
        && test.maps(model.scalar(), model.scalar())
        && test.keepsRegions()
        && test.keepsDeclarations();
  }

  /** Returns whether each formula of a scalar problem is invariant, in its own material or wall. */
  public static boolean holdsForFormulas(Model model, Isometry map) {
    Invariance test = new Invariance(model, map);
    boolean holds = model.isScalar();
    for (int region = -1; holds && region < model.regions().size(); region++) {
      holds = test.maps(model.scalar(region), model.scalar(region));
    }
    for (Condition condition : model.conditions()) {
      holds = holds && test.maps(condition, condition);
    }
    return holds;
  }

  /** Returns whether the second formula, at the image of a point, is the first at the point. */
  private boolean maps(Expression from, Expression to) {
    return FormulaMatch.sign(identity.pulledBack(from), map.pulledBack(to)) > 0;
  }

  private boolean maps(Condition from, Condition to) {
    if (from instanceof Condition.Robin one && to instanceof Condition.Robin two) {
      return maps(one.coefficient(), two.coefficient());
    }
    return from.getClass() == to.getClass();
  }

  private boolean maps(ScalarOperator from, ScalarOperator to) {
    int d = model.dimension();
    boolean same =
        from.isComplex() == to.isComplex()
            && maps(from.potential(), to.potential())
            && maps(from.density(), to.density());
    for (int i = 0; same && i < from.vectorPotential().size(); i++) {
      same = maps(turned(i, from.vectorPotential()::get), to.vectorPotential().get(i));
    }
    if (from.isIsotropic() && to.isIsotropic()) {
      return same && maps(from.diffusion().get(0), to.diffusion().get(0));
    }
    for (int k = 0; same && k < d * d; k++) {
      int column = k % d;
      Expression entry = turned(k / d, i -> turned(column, j -> from.diffusion(i, j, d)));
      same = maps(entry, to.diffusion(k / d, column, d));
    }
    return same;
  }

  /** Returns one component of the image of a vector of formulas. */
  private Expression turned(int component, IntFunction<Expression> vector) {
    int d = model.dimension();
    Expression sum = Formulas.number(0);
    for (int axis = 0; axis < d; axis++) {
      Expression factor = Formulas.number(map.matrix()[component * d + axis]);
      sum = Formulas.plus(sum, Formulas.times(factor, vector.apply(axis)));
    }
    return sum;
  }

  private boolean keepsDomain() {
    List<Condition> conditions = model.conditions();
    if (model.extent() instanceof Extent.Plane plane) {
      return maps(
          plane.figure(), plane.figure(), (i, j) -> maps(conditions.get(i), conditions.get(j)));
    }
    int d = model.dimension();
    boolean same = model.extent() instanceof Extent.Box;
    for (int face = 0; same && face < 2 * d; face++) {
      int axis = face / 2;
      boolean swapped = map.matrix()[axis * (d + 1)] < 0;
      boolean centred =
          Double.isFinite(high[axis] - low[axis])
              ? map.center()[axis] == (low[axis] + high[axis]) / 2
              : low[axis] == -high[axis];
      same = !swapped || centred;
      if (same && Double.isFinite((face % 2 == 0 ? low : high)[axis])) {
        same = maps(conditions.get(face), conditions.get(swapped ? face ^ 1 : face));
      }
    }
    return same;
  }

  /** Where regions of different materials overlap, the later one must stay the later one. */
  private boolean keepsRegions() {
    List<MaterialRegion> regions = model.regions();
    int[] images = new int[regions.size()];
    BitSet taken = new BitSet();
    for (int i = 0; i < images.length; i++) {
      int j = taken.nextClearBit(0);
      while (j < images.length
          && !(maps(regions.get(i).figure(), regions.get(j).figure(), (one, two) -> true)
              && maps(model.scalar(i), model.scalar(j)))) {
        j = taken.nextClearBit(j + 1);
      }
      if (j >= images.length) {
        return false;
      }
      images[i] = j;
      taken.set(j);
      for (int k = 0; k < i; k++) {
        if (images[k] > j
            && !model.scalar(k).formulas().equals(model.scalar(i).formulas())
            && regions.get(k).figure().bounds().meets(regions.get(i).figure().bounds(), 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** What is declared on one side only would be lost with that side. */
  private boolean keepsDeclarations() {
    for (Expression jump : model.jumps()) {
      Expression image = map.pulledBack(jump);
      if (model.jumps().stream()
          .allMatch(other -> FormulaMatch.sign(identity.pulledBack(other), image) == 0)) {
        return false;
      }
    }
    for (double[] center : model.centers()) {
      double reach =
          FormulaMatch.ROUNDING * Math.max(Vectors.largest(center), Vectors.largest(map.center()));
      if (model.centers().stream()
          .noneMatch(other -> Vectors.distance(map.point(center), other) <= reach)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether each face of a figure becomes one of another that a test of their numbers
   * allows.
   */
  private boolean maps(Figure from, Figure to, BiPredicate<Integer, Integer> allowed) {
    List<Curve> sources = oriented(from, map.reverses());
    List<Curve> targets = oriented(to, false);

    Point zero = Point.of(map.point(new double[2]));
    var plane =
        new AffineMap(
            Point.of(map.vector(new double[] {1, 0})),
            Point.of(map.vector(new double[] {0, 1})),
            zero);
    boolean same = sources.size() == targets.size();
    for (int i = 0, j = 0; same && i < sources.size(); i++) {
      Deadline.checkIfSet();
      Curve image = sources.get(i).mapped(plane);
      Point reach = reach(sources.get(i));
      same = false;
      // The next face's image is next to the last one's, so the search spreads from there.
      for (int step = 0, last = j; !same && step < 2 * targets.size(); step++) {
        j = Math.floorMod(last + (step % 2 == 0 ? step / 2 : -1 - step / 2), targets.size());
        same = coincide(image, targets.get(j), reach) && allowed.test(i, j);
      }
    }
    return same;
  }

  /**
   * Returns the faces with the inside on their left, or on their right. A slit's two sides differ
   * so.
   */
  private static List<Curve> oriented(Figure figure, boolean right) {
    List<Curve> faces = new ArrayList<>();
    for (Outline outline : figure.outlines()) {
      boolean left = (outline.signedArea() > 0) == faces.isEmpty();
      for (Curve curve : outline.curves()) {
        faces.add(left == right ? curve.reversed() : curve);
      }
    }
    return faces;
  }

  /**
   * Returns the rounding of each coordinate of a curve's image. One axis may be far longer than the
   * other.
   */
  private Point reach(Curve curve) {
    double[] sizes = new double[2];
    List<Point> points = new ArrayList<>(List.of(Point.of(map.center())));
    if (Double.isFinite(Vectors.distance(low, high))) {
      points.addAll(List.of(Point.of(low), Point.of(high)));
    }
    for (double t : new double[] {0, 0.25, 0.5, 1}) {
      points.add(curve.at(t));
    }
    for (Point point : points) {
      Arrays.setAll(sizes, axis -> Math.max(sizes[axis], Math.abs(point.toArray()[axis])));
    }
    double[] matrix = map.matrix();
    double x = Math.abs(matrix[0]) * sizes[0] + Math.abs(matrix[1]) * sizes[1];
    double y = Math.abs(matrix[2]) * sizes[0] + Math.abs(matrix[3]) * sizes[1];
    return new Point(Math.max(x, sizes[0]), Math.max(y, sizes[1])).times(FormulaMatch.ROUNDING);
  }

  private static boolean coincide(Point one, Point two, Point reach) {
    return Math.abs(one.x() - two.x()) <= reach.x() && Math.abs(one.y() - two.y()) <= reach.y();
  }

  private static boolean coincide(Curve one, Curve two, Point reach) {
    if (one instanceof Arc first
        && two instanceof Arc second
        && first.isClosed()
        && second.isClosed()) {
      double[] own = shape(first);
      double[] other = shape(second);
      Point size = new Point(Math.sqrt(own[0]), Math.sqrt(own[2]));
      return coincide(first.center(), second.center(), reach)
          && coincide(size, new Point(Math.sqrt(other[0]), Math.sqrt(other[2])), reach)
          && Math.abs(own[1] - other[1]) <= size.x() * reach.y() + size.y() * reach.x();
    }
    boolean same = true;
    for (int i = 0; same && i <= SAMPLES; i++) {
      same = coincide(one.at((double) i / SAMPLES), two.at((double) i / SAMPLES), reach);
    }
    return same;
  }

  /** Returns the entries of an ellipse's matrix, which do not depend on where it starts. */
  private static double[] shape(Arc ellipse) {
    Point a = ellipse.radial();
    Point b = ellipse.forward();
    return new double[] {
      a.x() * a.x() + b.x() * b.x(), a.x() * a.y() + b.x() * b.y(), a.y() * a.y() + b.y() * b.y()
    };
  }
}

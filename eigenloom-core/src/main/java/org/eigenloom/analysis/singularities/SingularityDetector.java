package org.eigenloom.analysis.singularities;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eigenloom.analysis.singularities.Singularities.Surface;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.ExpressionTrees;
import org.eigenloom.core.formula.Operation;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.linalg.Vectors;

/**
 * Reads {@link Singularities} from formula trees. A test, abs, min, max or sign switches at the
 * zeros of an argument, and a floor where that is whole; a divisor, root or logarithm is singular
 * at them; and exp and its kin vary where their argument is of order 1. Surfaces that are neither
 * planes nor spheres are left to the error estimate, which sees them as rough coefficients.
 */
final class SingularityDetector {
  /** Samples along a line, which part zeros a thousandth of it apart; closer ones show as a dip. */
  private static final int SAMPLES = 1024;

  /** A function without a formula is sampled more closely, as nothing else shows its features. */
  private static final int OPAQUE_SAMPLES = 8192;

  /** A piecewise argument is taken apart into at most 2^this smooth ones. */
  private static final int MOST_BRANCHINGS = 6;

  /** Bounds the cost of floors within floors; no solve could afford a patch for each of more. */
  private static final int MOST_CELLS = 20_000;

  /** A table's knots count as jumps if it has no more than these along the line; by dimension. */
  private static final int[] FEW_KNOTS = {24, 6, 2};

  /** A known layer covers one that is up to this factor narrower; widths are read to sqrt(2). */
  private static final double SAME_WIDTH = 1.5;

  private final double[] low;
  private final double[] high;
  private final List<Surface> jumps = new ArrayList<>();
  private final List<Surface> layers = new ArrayList<>();
  private final List<double[]> centers = new ArrayList<>();
  private final List<Expression> curvedJumps = new ArrayList<>();
  private final Set<Expression> floors = new HashSet<>();
  private int cells;

  SingularityDetector(double[] low, double[] high) {
    this.low = low;
    this.high = high;
  }

  Singularities singularities() {
    return new Singularities(jumps, layers, centers, curvedJumps);
  }

  void read(Expression formula) {
    if (formula instanceof Expression.Opaque opaque && !opaque.function().isAnalytic()) {
      readOpaque(opaque);
    } else if (formula instanceof Expression.Call call && !readCall(call)) {
      return;
    }
    for (Expression argument : ExpressionTrees.arguments(formula)) {
      read(argument);
    }
  }

  /** Returns whether the arguments' own features show in the call's value. */
  private boolean readCall(Expression.Call call) {
    Expression first = call.arguments().get(0);
    Expression last = call.arguments().get(call.arguments().size() - 1);
    switch (call.operator()) {
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> {
        addZeros(Simplifier.apply(Operation.SUBTRACT, first, last));
        return false;
      }
      case SIGN -> {
        addZeros(first);
        return false;
      }
      case FLOOR -> addSteps(call);
      case LOG1P ->
          search(Simplifier.apply(Operation.ADD, first, new Expression.Constant(1)), true, 0);
      case MIN, MAX -> addZeros(Simplifier.apply(Operation.SUBTRACT, first, last));
      case ABS, SQRT, LN, LOG10, DIVIDE -> search(last, true, 0);
      case POWER -> {
        if (!(last instanceof Expression.Constant power)) {
          addLayers(last);
        } else if (power.value() < 0 || power.value() != Math.rint(power.value())) {
          search(first, true, 0);
        }
      }
      case ATAN2 -> {
        addZeros(first);
        Expression one = Simplifier.apply(Operation.MULTIPLY, first, first);
        Expression two = Simplifier.apply(Operation.MULTIPLY, last, last);
        search(Simplifier.apply(Operation.ADD, one, two), true, 0);
      }
      case EXP, EXPM1, COSH, SINH, SECH, TANH, ERF, ERFC, ATAN, ASINH -> addLayers(first);
      default -> {}
    }
    return true;
  }

  private void readOpaque(Expression.Opaque opaque) {
    for (int index = 0; index < opaque.arguments().size(); index++) {
      double[] knots = opaque.function().knots(index);
      for (int k = 0; k < knots.length; k++) {
        if (k == 0 || k == knots.length - 1 || knots.length <= FEW_KNOTS[low.length - 1]) {
          Expression knot = new Expression.Constant(knots[k]);
          addZeros(Simplifier.apply(Operation.SUBTRACT, opaque.arguments().get(index), knot));
        }
      }
    }
    LevelSurfaces family = LevelSurfaces.of(opaque, low.length);
    if (family != null) {
      double[] range = family.range(low, high);
      double[] grid = LineScan.grid(range[0], range[1], OPAQUE_SAMPLES);
      for (EdgeDetector.Edge edge : EdgeDetector.find(family.restrict(opaque), grid)) {
        add(edge.width() == 0 ? jumps : layers, new Surface(family, edge.place(), edge.width()));
      }
    }
  }

  /** Adds the surfaces on which a floor's argument is a whole number. */
  private void addSteps(Expression.Call floor) {
    if (!floors.add(floor)) {
      return;
    }
    LevelSurfaces family = LevelSurfaces.of(floor, low.length);
    if (family != null) {
      for (double step : new Staircase(family, low, high).steps(floor)) {
        addZero(family, step, false);
      }
      return;
    }
    double[] levels = Branches.levels(floor, low, high);
    for (int k = 1; k < levels.length; k++) {
      Expression level = new Expression.Constant(levels[k]);
      addZeros(Simplifier.apply(Operation.SUBTRACT, floor.arguments().get(0), level));
    }
  }

  /** Searches a formula of several variables once for each value of a floor in it. */
  private void searchCells(
      Expression formula, Expression.Call floor, boolean singular, int branchings) {
    read(floor);
    for (double level : Branches.levels(floor, low, high)) {
      if (cells++ < MOST_CELLS) {
        search(Branches.with(formula, floor, level), singular, branchings + 1);
      }
    }
  }

  /** Adds the zeros of a formula as jumps. */
  void addZeros(Expression formula) {
    search(formula, false, 0);
  }

  /** Adds a formula's zeros and, if it is a divisor or under a root, its dips as layers. */
  private void search(Expression formula, boolean singular, int branchings) {
    if (formula instanceof Expression.Call call && !factors(call).isEmpty()) {
      for (Expression factor : factors(call)) {
        search(factor, singular, branchings);
      }
      return;
    }
    LevelSurfaces family = LevelSurfaces.of(formula, low.length);
    List<Expression.Call> stairs = Staircase.floors(formula);
    if (family == null && !stairs.isEmpty() && branchings < MOST_BRANCHINGS) {
      searchCells(formula, stairs.get(0), singular, branchings);
      return;
    }
    if (family == null) {
      List<Expression> branches = branchings < MOST_BRANCHINGS ? Branches.of(formula) : List.of();
      for (Expression branch : branches) {
        search(branch, singular, branchings + 1);
      }
      if (branches.isEmpty() && !(formula instanceof Expression.Constant)) {
        curvedJumps.add(formula);
      }
      return;
    }
    UnaryOperator<double[]> function = family.restrict(formula);
    LineScan.Zeros zeros = zeros(formula, family);
    if (!stairs.isEmpty()) {
      zeros.roots().addAll(new Staircase(family, low, high).signChanges(formula));
    }
    for (double root : zeros.roots()) {
      addZero(family, root, singular);
    }
    for (double dip : singular ? zeros.dips() : List.<Double>of()) {
      double width = LineScan.width(function, dip, Math.abs(function.apply(new double[] {dip})[0]));
      // A dip that is no wider than rounding is a zero.
      if (width < Rounding.DISTANCE * (Math.abs(dip) + Vectors.largest(family.origin()))) {
        addZero(family, dip, true);
      } else {
        add(layers, new Surface(family, dip, width));
      }
    }
  }

  /** Returns the arguments whose zeros are the zeros or poles of a call, if it is a product. */
  private static List<Expression> factors(Expression.Call call) {
    List<Expression> arguments = call.arguments();
    return switch (call.operator()) {
      case MULTIPLY, DIVIDE, NEGATE, SQRT -> arguments;
      case POWER -> arguments.subList(0, arguments.get(1) instanceof Expression.Constant ? 1 : 0);
      default -> List.of();
    };
  }

  private LineScan.Zeros zeros(Expression formula, LevelSurfaces family) {
    // A polynomial has one dip at most, which a few samples bracket.
    int samples = Quadric.of(formula, low.length) == null ? SAMPLES : SAMPLES / 16;
    LineScan.Zeros zeros = new Staircase(family, low, high).zeros(formula, samples);
    if (family.isRound() && !zeros.roots().contains(0.0)) {
      zeros.dips().add(0.0);
    }
    return zeros;
  }

  private void addZero(LevelSurfaces family, double place, boolean singular) {
    if (!family.isRound() || place > Rounding.DISTANCE * Vectors.largest(family.origin())) {
      add(jumps, new Surface(family, place, 0));
    } else if (singular) {
      addCenter(family.origin());
    }
  }

  void addCenter(double[] center) {
    if (center.length == 1) {
      add(jumps, new Surface(LevelSurfaces.axis(0, 1), center[0], 0));
      return;
    }
    for (double[] known : centers) {
      if (Vectors.distance(known, center) <= Rounding.VALUE * Vectors.largest(center)) {
        return;
      }
    }
    centers.add(center);
  }

  /** Adds layers where an argument passes through zero or comes nearest to it. */
  private void addLayers(Expression argument) {
    LevelSurfaces family = LevelSurfaces.of(argument, low.length);
    if (family == null) {
      // exp(f(x) + g(y)) is a product, whose factors each have their own layers.
      for (Expression term : terms(argument)) {
        addLayers(term);
      }
      return;
    }
    LineScan.Zeros zeros = zeros(argument, family);
    zeros.roots().addAll(zeros.dips());
    for (double place : zeros.roots()) {
      double width = LineScan.width(family.restrict(argument), place, 1);
      // An argument that is itself singular there, such as a logarithm, has no width.
      if (Double.isFinite(family.restrict(argument).apply(new double[] {place})[0])
          && width > Rounding.DISTANCE * Vectors.largest(family.origin())) {
        add(layers, new Surface(family, place, width));
      }
    }
  }

  /** Returns the terms of a sum, with any constant factor or divisor multiplied in. */
  private static List<Expression> terms(Expression formula) {
    if (!(formula instanceof Expression.Call call)) {
      return List.of();
    }
    List<Expression> arguments = call.arguments();
    Operation operator = call.operator();
    return switch (operator) {
      case ADD, SUBTRACT, NEGATE -> arguments;
      case MULTIPLY, DIVIDE -> {
        int factor =
            operator == Operation.DIVIDE || arguments.get(1) instanceof Expression.Constant ? 1 : 0;
        List<Expression> terms = new ArrayList<>();
        if (arguments.get(factor) instanceof Expression.Constant constant) {
          for (Expression term : terms(arguments.get(1 - factor))) {
            terms.add(Simplifier.apply(operator, term, constant));
          }
        }
        yield terms;
      }
      default -> List.of();
    };
  }

  private static void add(List<Surface> list, Surface surface) {
    for (Surface known : list) {
      double apart = Math.abs(known.place() - surface.place());
      double reach = Rounding.NUMBER * Math.abs(surface.place()) + known.width() / 4;
      boolean covered = apart <= reach && known.width() <= SAME_WIDTH * surface.width();
      if (covered && known.family().isSame(surface.family())) {
        return;
      }
    }
    if (Double.isFinite(surface.width())) {
      list.add(surface);
    }
  }
}

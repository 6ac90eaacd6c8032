package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eigenloom.core.interval.Interval;
import org.eigenloom.core.interval.ScaledInterval;

/**
 * Bounds a formula over a box, which may be unbounded, in {@link ScaledInterval} arithmetic. Equal
 * parts of the formula are evaluated once, and share a symbol. Nothing is known of a lambda.
 */
public final class FormulaEnclosure {
  /** Symbols from this on are the formula's; those below are free for the coordinates. */
  private static final int FIRST_SYMBOL = FormulaScope.MOST_AXES;

  private static final ScaledInterval HALF = ScaledInterval.of(Interval.of(0.5));

  /** These grow or fall as an exponential on each side of 0. */
  private static final Set<Operation> EXPONENTIAL =
      Set.of(Operation.EXP, Operation.EXPM1, Operation.COSH, Operation.SINH, Operation.SECH);

  /** A part of the formula, after its arguments, whose indices it holds. */
  private static final class EnclosureStep {
    final Expression formula;
    final int[] arguments;

    /** The part is slope x (the step {@code core}) + offset. */
    int core;

    double slope = 1;
    double offset;

    EnclosureStep(Expression formula, int[] arguments, int index) {
      this.formula = formula;
      this.arguments = arguments;
      core = index;
    }
  }

  private final List<EnclosureStep> steps = new ArrayList<>();
  private final int last;

  /** Prepares a formula. */
  public FormulaEnclosure(Expression formula) {
    last = add(formula, new IdentityHashMap<>(), new HashMap<>());
  }

  private int add(
      Expression formula, IdentityHashMap<Expression, Integer> seen, Map<Object, Integer> equal) {
    Integer known = seen.get(formula);
    if (known != null) {
      return known;
    }
    List<Expression> parts = ExpressionTrees.arguments(formula);
    int[] arguments = new int[parts.size()];
    List<Object> key = new ArrayList<>(List.of(ExpressionTrees.head(formula)));
    for (int k = 0; k < arguments.length; k++) {
      arguments[k] = add(parts.get(k), seen, equal);
      key.add(arguments[k]);
    }
    known = equal.putIfAbsent(key, steps.size());
    int index = known == null ? steps.size() : known;
    if (known == null) {
      steps.add(new EnclosureStep(formula, arguments, index));
      findCore(steps.get(index));
    }
    seen.put(formula, index);
    return index;
  }

  /** Sees through shifts and factors, so that exp(-2 x) and exp((x - 7) / 3) share a symbol. */
  private void findCore(EnclosureStep step) {
    if (!(step.formula instanceof Expression.Call call)) {
      return;
    }
    EnclosureStep first = steps.get(step.arguments[0]);
    EnclosureStep second = steps.get(step.arguments[step.arguments.length - 1]);
    boolean leading = first.formula instanceof Expression.Constant;
    double number =
        (leading ? first : second).formula instanceof Expression.Constant constant
            ? constant.value()
            : Double.NaN;
    double slope =
        switch (call.operator()) {
          case NEGATE -> -1;
          case ADD -> 1;
          case SUBTRACT -> leading ? -1 : 1;
          case MULTIPLY -> number;
          case DIVIDE -> leading ? Double.NaN : 1 / number;
          default -> Double.NaN;
        };
    double offset =
        switch (call.operator()) {
          case ADD -> number;
          case SUBTRACT -> leading ? number : -number;
          default -> 0;
        };
    if (Double.isFinite(slope + offset)) {
      EnclosureStep inner = leading ? second : first;
      step.core = inner.core;
      step.slope = slope * inner.slope;
      step.offset = slope * inner.offset + offset;
    }
  }

  /** Returns the range of the formula where the coordinates have the given values. */
  public Interval range(ScaledInterval[] coordinates) {
    return values(coordinates)[last].range();
  }

  /** Returns whether the formula surely has no jump, kink or pole there. */
  public boolean isSmooth(ScaledInterval[] coordinates) {
    ScaledInterval[] values = values(coordinates);
    for (int i = 0; i < values.length; i++) {
      EnclosureStep step = steps.get(i);
      if (step.formula instanceof Expression.Opaque
          || (step.formula instanceof Expression.Call call
              && mayBreak(call.operator(), values[i].range(), step, values))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether it is smooth and bounded up to the edges too, with no root of a zero. */
  public boolean isAnalytic(ScaledInterval[] coordinates) {
    ScaledInterval[] values = values(coordinates);
    for (int i = 0; i < values.length; i++) {
      EnclosureStep step = steps.get(i);
      if (!Double.isFinite(values[i].range().width())
          || (isRoot(step.formula) && values[step.arguments[0]].range().contains(0))) {
        return false;
      }
    }
    return isSmooth(coordinates);
  }

  private static boolean isRoot(Expression formula) {
    return formula instanceof Expression.Call call
        && (call.operator() == Operation.SQRT
            || (call.operator() == Operation.POWER
                && !(call.arguments().get(1) instanceof Expression.Constant power
                    && power.value() == Math.rint(power.value()))));
  }

  private static boolean mayBreak(
      Operation operation, Interval result, EnclosureStep step, ScaledInterval[] values) {
    Interval a = values[step.arguments[0]].range();
    Interval b = values[step.arguments[step.arguments.length - 1]].range();
    return switch (operation) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE -> false;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL, AND, OR, NOT, SIGN, FLOOR ->
          result.width() != 0;
      case IF -> OperationRanges.truth(a).width() > 0;
      case ABS -> a.sign() == 0;
      case MIN, MAX -> a.high() > b.low() && b.high() > a.low();
      case DIVIDE -> b.sign() == 0;
      case ATAN2 -> result.width() > Math.PI;
      default -> result.isWholeLine() && Double.isFinite(a.width());
    };
  }

  private ScaledInterval[] values(ScaledInterval[] coordinates) {
    ScaledInterval[] values = new ScaledInterval[steps.size()];
    for (int i = 0; i < values.length; i++) {
      EnclosureStep step = steps.get(i);
      if (step.formula instanceof Expression.Call call) {
        values[i] = call(call.operator(), step, values, FIRST_SYMBOL + 2 * i);
      } else if (step.formula instanceof Expression.Opaque opaque) {
        Interval[] arguments = new Interval[step.arguments.length];
        for (int k = 0; k < arguments.length; k++) {
          arguments[k] = values[step.arguments[k]].range();
        }
        values[i] = ScaledInterval.of(opaque.function().range(arguments));
      } else if (step.formula instanceof Expression.Coordinate coordinate) {
        values[i] = coordinates[coordinate.axis()];
      } else {
        values[i] = ScaledInterval.of(Interval.of(((Expression.Constant) step.formula).value()));
      }
    }
    return values;
  }

  /** Products keep the symbols of their factors, and any other result gets one of its own. */
  private ScaledInterval call(
      Operation operation, EnclosureStep step, ScaledInterval[] values, int symbol) {
    int[] arguments = step.arguments;
    ScaledInterval a = values[arguments[0]];
    ScaledInterval b = values[arguments[arguments.length - 1]];
    if (operation == Operation.POWER && b.range().width() == 0) {
      ScaledInterval power = a.power(b.range().low());
      return a.range().sign() == 0 ? power.named(symbol) : power;
    }
    boolean oneSided = operation == Operation.EXP || a.range().sign() != 0;
    if (oneSided && EXPONENTIAL.contains(operation)) {
      return byExponentials(operation, steps.get(arguments[0]), values, symbol)
          .within(OperationRanges.of(operation, a.range()));
    }
    return switch (operation) {
      case ADD -> a.plus(b).named(symbol);
      case SUBTRACT -> a.plus(b.negated()).named(symbol);
      case MULTIPLY -> arguments[0] == arguments[1] ? a.power(2) : a.times(b);
      case DIVIDE -> a.times(b.power(-1));
      case NEGATE -> a.negated();
      case ABS -> a.abs();
      case SQRT -> a.power(0.5);
      case IF -> choice(OperationRanges.truth(a.range()), values[arguments[1]], b);
      default ->
          ScaledInterval.of(
                  arguments.length == 1
                      ? OperationRanges.of(operation, a.range())
                      : OperationRanges.of(operation, a.range(), b.range()))
              .named(symbol);
    };
  }

  private static ScaledInterval choice(Interval test, ScaledInterval yes, ScaledInterval no) {
    return test.low() == 1
        ? yes
        : test.high() == 0 ? no : ScaledInterval.of(yes.range().hull(no.range()));
  }

  private static ScaledInterval byExponentials(
      Operation operation, EnclosureStep exponent, ScaledInterval[] values, int symbol) {
    Interval core = values[exponent.core].range();
    ScaledInterval rising =
        ScaledInterval.exponential(exponent.slope, FIRST_SYMBOL + 2 * exponent.core + 1, core)
            .times(ScaledInterval.of(Interval.of(exponent.offset).exp()));
    if (operation == Operation.EXP) {
      return rising;
    }
    if (operation == Operation.EXPM1) {
      return rising.plus(ScaledInterval.of(Interval.of(-1))).named(symbol);
    }
    ScaledInterval falling = rising.power(-1);
    ScaledInterval mean =
        rising.plus(operation == Operation.SINH ? falling.negated() : falling).times(HALF);
    return operation == Operation.SECH ? mean.named(symbol).power(-1) : mean.named(symbol);
  }
}

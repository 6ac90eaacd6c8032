package org.eigenloom.core.formula;

import org.eigenloom.core.interval.Interval;

/** The ranges of the built-in functions and tests over intervals of their arguments. */
final class OperationRanges {
  private static final Interval TRUE = Interval.of(1);
  private static final Interval FALSE = Interval.of(0);
  private static final Interval EITHER = new Interval(0, 1);
  private static final Interval UNIT = new Interval(-1, 1);

  private OperationRanges() {}

  /** Returns the range of a function of one argument. */
  static Interval of(Operation function, Interval a) {
    return switch (function) {
      case NOT -> not(truth(a));
      case SIGN, FLOOR -> new Interval(function.apply(a.low()), function.apply(a.high()));
      case ERF, ATAN, SINH, TANH, ASINH, EXPM1 -> a.monotone(function::apply);
      case EXP, ERFC -> a.positive(function::apply);
      case COSH, SECH -> a.abs().positive(function::apply);
      case LN, LOG10 -> from(0, function, a);
      case LOG1P -> from(-1, function, a);
      case ACOSH -> from(1, function, a);
      case ASIN, ACOS, ATANH -> a.within(UNIT).monotone(function::apply);
      case SIN -> wave(function, a, Math.PI / 2);
      case COS -> wave(function, a, 0);
      case TAN -> a.meets(Math.PI / 2, Math.PI) ? Interval.ALL : a.monotone(function::apply);
      default -> Interval.ALL;
    };
  }

  /** Returns the range of a function of two arguments. */
  static Interval of(Operation function, Interval a, Interval b) {
    return switch (function) {
      case LESS -> less(a, b);
      case GREATER -> less(b, a);
      case LESS_EQUAL -> not(less(b, a));
      case GREATER_EQUAL -> not(less(a, b));
      case NOT_EQUAL -> of(Operation.OR, less(a, b), less(b, a));
      case EQUAL -> not(of(Operation.NOT_EQUAL, a, b));
      case AND -> of(Operation.MIN, truth(a), truth(b));
      case OR -> of(Operation.MAX, truth(a), truth(b));
      case MIN, MAX ->
          new Interval(function.apply(a.low(), b.low()), function.apply(a.high(), b.high()));
      case POWER -> a.low() < 0 ? Interval.ALL : a.log().times(b).exp();
      case ATAN2 -> angle(a, b);
      default -> Interval.ALL;
    };
  }

  /** Returns whether a value counts as true: 1, 0, or both. */
  static Interval truth(Interval a) {
    return !a.contains(0) ? TRUE : a.width() == 0 ? FALSE : EITHER;
  }

  private static Interval not(Interval truth) {
    return new Interval(1 - truth.high(), 1 - truth.low());
  }

  private static Interval less(Interval a, Interval b) {
    return a.high() < b.low() ? TRUE : a.low() >= b.high() ? FALSE : EITHER;
  }

  private static Interval from(double start, Operation function, Interval a) {
    return a.within(new Interval(start, Double.POSITIVE_INFINITY)).monotone(function::apply);
  }

  private static Interval wave(Operation function, Interval a, double crest) {
    Interval ends = a.monotone(function::apply).within(UNIT);
    return new Interval(
        a.meets(crest + Math.PI, 2 * Math.PI) ? -1 : ends.low(),
        a.meets(crest, 2 * Math.PI) ? 1 : ends.high());
  }

  /** Away from its cut, the angle is extreme at the corners of a box. */
  private static Interval angle(Interval y, Interval x) {
    if (y.contains(0) && x.low() <= 0) {
      return Interval.rounded(-Math.PI, Math.PI);
    }
    return y.monotone(height -> Math.atan2(height, x.low()))
        .hull(y.monotone(height -> Math.atan2(height, x.high())));
  }
}

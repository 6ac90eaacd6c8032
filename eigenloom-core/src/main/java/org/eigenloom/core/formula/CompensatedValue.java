package org.eigenloom.core.formula;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * A formula's value at one point as a sum of two doubles, with a running error bound. Sums,
 * products, quotients and roots have twice the digits of a double. A function that is near 1 or -1
 * keeps its distance from that, so that 1 - exp(-x) and 1 - tanh(x)^2 lose nothing. Constants,
 * tables and lambdas count as exact.
 *
 * @param value the sum
 * @param error a bound on the absolute error; infinite or NaN if a double's range was left
 * @param drift the derivative along a relative change of the coordinates
 */
record CompensatedValue(DD value, double error, double drift) {
  private static final double EPSILON = Math.ulp(1.0);

  /** The coordinates change at unrelated rates, lest the drift vanish along a diagonal. */
  private static final double RATE_RATIO = 0.618;

  /** An error beyond this share of an argument is carried by differences, and not by the slope. */
  private static final double LINEAR = 1e-6;

  /** A function is kept as its distance from 1 or -1 while that is below this. */
  private static final double NEAR_ONE = 0.125;

  /** Whole powers up to this are taken by squaring. */
  private static final int LARGEST_PRODUCT = 64;

  private static final CompensatedValue ONE = exact(1, 0);

  static CompensatedValue of(Expression formula, double[] point) {
    if (formula instanceof Expression.Constant constant) {
      return exact(constant.value(), 0);
    }
    if (formula instanceof Expression.Coordinate coordinate) {
      double place = point[coordinate.axis()];
      return exact(place, place * Math.pow(RATE_RATIO, coordinate.axis()));
    }
    if (formula instanceof Expression.Call call) {
      return call(call.operator(), call.arguments(), point);
    }
    Expression.Opaque opaque = (Expression.Opaque) formula;
    double[] arguments = new double[opaque.arguments().size()];
    boolean sure = true;
    for (int k = 0; k < arguments.length; k++) {
      CompensatedValue argument = of(opaque.arguments().get(k), point);
      arguments[k] = argument.high();
      sure &= argument.hasDigits();
    }
    return sure ? exact(opaque.function().apply(arguments), 0) : unknown();
  }

  private static CompensatedValue exact(double value, double drift) {
    return new CompensatedValue(DD.of(value), 0, drift);
  }

  private static CompensatedValue unknown() {
    return new CompensatedValue(DD.of(Double.NaN), Double.POSITIVE_INFINITY, 0);
  }

  double high() {
    return value.hi();
  }

  private boolean hasDigits() {
    return error == 0 || (error <= LINEAR * Math.abs(high()) && error < Double.POSITIVE_INFINITY);
  }

  private static CompensatedValue call(
      Operation operation, List<Expression> arguments, double[] point) {
    if (operation == Operation.POWER && Simplifier.is(arguments.get(0), Math.E)) {
      return of(arguments.get(1), point).apply(Operation.EXP);
    }
    CompensatedValue a = of(arguments.get(0), point);
    if (operation == Operation.IF) {
      return !a.hasDigits()
          ? unknown()
          : Double.isNaN(a.high()) ? a : of(arguments.get(a.high() != 0 ? 1 : 2), point);
    }
    return operation.arity() == 1
        ? a.apply(operation)
        : a.apply(operation, of(arguments.get(1), point));
  }

  private CompensatedValue apply(Operation operation) {
    double a = high();
    double plain = operation.apply(a);
    if (!Double.isFinite(plain) || !Double.isFinite(a)) {
      return Double.isNaN(plain) && hasDigits() ? exact(plain, 0) : unknown();
    }
    double slope = OperationSlopes.of(operation, a, plain);
    double carried =
        hasDigits()
            ? times(Math.abs(slope), error)
            : Math.abs(operation.apply(a + error) - plain)
                + Math.abs(operation.apply(a - error) - plain)
                + Math.abs(slope) * error;
    double shift = times(slope, value.lo());
    double offset = distanceFromOne(operation, a, plain);
    DD result;
    double rounded;
    if (operation == Operation.NEGATE || operation == Operation.ABS) {
      result = operation == Operation.NEGATE ? value.negate() : value.abs();
      return new CompensatedValue(result, error, slope * drift);
    } else if (operation == Operation.FLOOR || operation == Operation.SIGN) {
      result = operation == Operation.FLOOR ? value.floor() : DD.of(plain);
      rounded = 0;
    } else if (operation == Operation.SQRT) {
      result = value.sqrt();
      rounded = Math.abs(result.lo());
    } else if (Math.abs(offset) < NEAR_ONE) {
      result = DD.ofSum(Math.signum(plain), Math.signum(plain) * offset + shift);
      rounded = Math.abs(offset) + Double.MIN_NORMAL / EPSILON;
    } else {
      result = DD.ofSum(plain, shift);
      rounded = a == 0 ? Math.abs(plain) : Math.abs(plain) + Double.MIN_NORMAL / EPSILON;
    }
    // The low part is carried by the slope, which holds only while it changes the value little.
    double bend = Math.abs(shift) > LINEAR * LINEAR * Math.abs(plain) && plain != 0 ? 1 : EPSILON;
    return new CompensatedValue(
        result, carried + 2 * EPSILON * rounded + bend * Math.abs(shift), times(slope, drift));
  }

  /** Returns |f(a)| - 1 without cancellation, or NaN if the function has no such form. */
  private static double distanceFromOne(Operation operation, double a, double plain) {
    if (!(Math.abs(Math.abs(plain) - 1) < NEAR_ONE)) {
      return Double.NaN;
    }
    return switch (operation) {
      case EXP -> Math.expm1(a);
      case EXPM1 -> a < 0 ? -Math.exp(a) : Double.NaN;
      case COS -> -square(Math.sin(a)) / (1 + Math.abs(plain));
      case SIN -> -square(Math.cos(a)) / (1 + Math.abs(plain));
      case COSH -> 2 * square(Math.sinh(a / 2));
      case SECH -> -2 * square(Math.sinh(a / 2)) * plain;
      case TANH -> -2 / (1 + Math.exp(2 * Math.abs(a)));
      case ERF -> -Erfc.value(Math.abs(a));
      case ERFC -> -Operation.ERF.apply(a);
      default -> Double.NaN;
    };
  }

  private CompensatedValue apply(Operation operation, CompensatedValue other) {
    double a = high();
    double b = other.high();
    double plain = operation.apply(a, b);
    if (!Double.isFinite(plain) || !Double.isFinite(a) || !Double.isFinite(b)) {
      boolean undefined = Double.isNaN(plain) || Double.isNaN(a) || Double.isNaN(b);
      return undefined && hasDigits() && other.hasDigits() ? exact(plain, 0) : unknown();
    }
    return switch (operation) {
      case ADD -> combine(operation, other, value.add(other.value), 0);
      case SUBTRACT -> combine(operation, other, value.subtract(other.value), 0);
      case MULTIPLY ->
          combine(
              operation,
              other,
              value.multiply(other.value),
              error * other.error + (isZero() || other.isZero() ? 0 : Double.MIN_NORMAL));
      case DIVIDE ->
          other.hasDigits()
              ? combine(
                  operation, other, value.divide(other.value), isZero() ? 0 : Double.MIN_NORMAL)
              : unknown();
      case POWER -> power(other, plain);
      case ATAN2 ->
          hasDigits() || other.hasDigits()
              ? combine(operation, other, DD.of(plain), 2 * EPSILON * Math.abs(plain))
              : unknown();
      case AND, OR -> hasDigits() && other.hasDigits() ? exact(plain, 0) : unknown();
      default -> compare(operation, other);
    };
  }

  private boolean isZero() {
    return high() == 0 && error == 0;
  }

  /** Arithmetic on pairs rounds only their low parts. */
  private CompensatedValue combine(
      Operation operation, CompensatedValue other, DD result, double extra) {
    double first = OperationSlopes.first(operation, high(), other.high());
    double second = OperationSlopes.second(operation, high(), other.high(), result.hi());
    double bound =
        times(Math.abs(first), error + 2 * EPSILON * Math.abs(value.lo()))
            + times(Math.abs(second), other.error + 2 * EPSILON * Math.abs(other.value.lo()))
            + 2 * EPSILON * Math.abs(result.lo());
    return result.isFinite()
        ? new CompensatedValue(
            result, bound + extra, times(first, drift) + times(second, other.drift))
        : unknown();
  }

  private CompensatedValue compare(Operation operation, CompensatedValue other) {
    CompensatedValue gap = apply(Operation.SUBTRACT, other);
    if (operation == Operation.MIN || operation == Operation.MAX) {
      CompensatedValue chosen = (gap.high() < 0) == (operation == Operation.MIN) ? this : other;
      return gap.hasDigits() ? chosen : new CompensatedValue(chosen.value, gap.error, chosen.drift);
    }
    return gap.hasDigits() ? exact(operation.apply(gap.high(), 0), 0) : unknown();
  }

  private CompensatedValue power(CompensatedValue exponent, double plain) {
    double n = exponent.high();
    if (exponent.error == 0
        && exponent.value.lo() == 0
        && n == Math.rint(n)
        && Math.abs(n) <= LARGEST_PRODUCT) {
      CompensatedValue product = ONE;
      CompensatedValue square = this;
      for (int left = (int) Math.abs(n); left > 0; left >>= 1) {
        product = (left & 1) == 1 ? product.apply(Operation.MULTIPLY, square) : product;
        square = left > 1 ? square.apply(Operation.MULTIPLY, square) : square;
      }
      return n < 0 ? ONE.apply(Operation.DIVIDE, product) : product;
    }
    if (isZero()) {
      return exponent.hasDigits() ? exact(plain, 0) : unknown();
    }
    return high() > 0
        ? exponent.apply(Operation.MULTIPLY, apply(Operation.LN)).apply(Operation.EXP)
        : unknown();
  }

  /** Returns a slope times a change, which is 0 without a change even if the slope is infinite. */
  private static double times(double slope, double change) {
    return change == 0 ? 0 : slope * change;
  }

  private static double square(double a) {
    return a * a;
  }
}

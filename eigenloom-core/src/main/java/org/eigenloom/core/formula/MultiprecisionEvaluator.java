package org.eigenloom.core.formula;

import static org.eigenloom.core.formula.BigFloat.ONE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a formula at one point with an unbounded exponent, and with more bits until its error
 * bound is small. What still cancels at the most bits counts as 0. Poles and arguments outside a
 * function's domain give the infinities and NaNs of doubles.
 */
final class MultiprecisionEvaluator {
  /** The bits tried. The last resolve x^7 against 1 at x = 1e18, the furthest that is surveyed. */
  private static final int[] BITS = {192, 192, 512};

  /** A value is accepted with this relative error, which leaves room for a few rough functions. */
  private static final double ACCEPTED = 0x1p-47;

  /** Whole powers below 2^this are taken by squaring. */
  private static final int WHOLE_POWER_BITS = 16;

  /** The functions with f(a) = a + O(a^2), whose definitions below cancel at a tiny argument. */
  private static final Set<Operation> TANGENT_TO_IDENTITY =
      EnumSet.of(
          Operation.EXPM1,
          Operation.LOG1P,
          Operation.SIN,
          Operation.TAN,
          Operation.ASIN,
          Operation.ATAN,
          Operation.SINH,
          Operation.TANH,
          Operation.ASINH,
          Operation.ATANH);

  private final double[] point;
  private final BigArithmetic math;
  private final BigFunctions functions;

  /** A finite number, or else null and an infinity or NaN. */
  private record Value(@Nullable BigFloat number, double special) {
    static Value of(double value) {
      return new Value(Double.isFinite(value) ? BigFloat.of(value) : null, value);
    }

    double doubleValue() {
      return number == null ? special : number.doubleValue();
    }

    /** Returns the nearest double that has this sign, and is finite if this is. */
    double standIn() {
      if (number == null) {
        return special;
      }
      double size = Math.abs(number.doubleValue());
      return number.signum() * Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, size));
    }
  }

  private MultiprecisionEvaluator(double[] point, int attempt) {
    this.point = point;
    math = new BigArithmetic(BITS[attempt]);
    functions = new BigFunctions(math, attempt == 0);
  }

  static double evaluate(Expression formula, double[] point) {
    for (int attempt = 0; ; attempt++) {
      MultiprecisionEvaluator evaluator = new MultiprecisionEvaluator(point, attempt);
      Value value = evaluator.value(formula);
      boolean accurate = value.number == null || value.number.error() <= ACCEPTED;
      if ((accurate && !evaluator.math.hasGuessed()) || attempt == BITS.length - 1) {
        return value.doubleValue();
      }
    }
  }

  private Value value(Expression formula) {
    if (formula instanceof Expression.Constant constant) {
      return Value.of(constant.value());
    }
    if (formula instanceof Expression.Coordinate coordinate) {
      return Value.of(point[coordinate.axis()]);
    }
    if (formula instanceof Expression.Call call) {
      return call(call.operator(), call.arguments());
    }
    Expression.Opaque opaque = (Expression.Opaque) formula;
    double[] arguments = new double[opaque.arguments().size()];
    for (int k = 0; k < arguments.length; k++) {
      arguments[k] = value(opaque.arguments().get(k)).doubleValue();
    }
    return Value.of(opaque.function().apply(arguments));
  }

  private Value call(Operation operation, List<Expression> arguments) {
    if (operation == Operation.POWER && Simplifier.is(arguments.get(0), Math.E)) {
      return call(Operation.EXP, arguments.subList(1, 2));
    }
    Value a = value(arguments.get(0));
    if (operation == Operation.IF) {
      return Double.isNaN(a.standIn()) ? a : value(arguments.get(a.standIn() != 0 ? 1 : 2));
    }
    if (operation.arity() == 1) {
      BigFloat result = a.number == null ? null : unary(operation, a.number);
      return result == null ? Value.of(operation.apply(a.standIn())) : new Value(result, 0);
    }
    Value b = value(arguments.get(1));
    BigFloat result =
        a.number == null || b.number == null ? null : binary(operation, a.number, b.number);
    return result == null
        ? Value.of(operation.apply(a.standIn(), b.standIn()))
        : new Value(result, 0);
  }

  /** Returns null where doubles know the answer: at 0, outside the domain, and for truths. */
  private @Nullable BigFloat unary(Operation operation, BigFloat a) {
    if (a.signum() == 0) {
      return null;
    }
    if (a.size() < -math.bits() / 2 && TANGENT_TO_IDENTITY.contains(operation)) {
      return a.withError(a.error() + Math.max(math.unit(), Math.abs(a.doubleValue())));
    }
    return switch (operation) {
      case NEGATE -> a.negate();
      case ABS -> a.abs();
      case FLOOR -> math.floor(a);
      case SQRT -> a.signum() < 0 ? null : math.sqrt(a);
      case LN -> ln(a);
      case LOG10 -> a.signum() < 0 ? null : quotient(ln(a), ln(BigFloat.of(10)));
      case LOG1P -> ln(math.add(ONE, a));
      case ERF, ERFC ->
          2 * a.size() > BigFunctions.LARGEST_ARGUMENT
              ? null
              : functions.erf(a, operation == Operation.ERFC);
      case ASIN, ACOS, ATAN, ASINH, ACOSH, ATANH -> inverse(operation, a);
      default -> a.size() > BigFunctions.LARGEST_ARGUMENT ? null : periodic(operation, a);
    };
  }

  /** The functions that have a real or an imaginary period, by which their argument is reduced. */
  private @Nullable BigFloat periodic(Operation operation, BigFloat a) {
    return switch (operation) {
      case SIN -> functions.sin(a, 0);
      case COS -> functions.sin(a, 1);
      case TAN -> quotient(functions.sin(a, 0), functions.sin(a, 1));
      case EXP -> functions.exp(a);
      case EXPM1 -> math.subtract(functions.exp(a), ONE);
      case SINH, COSH, SECH, TANH -> hyperbolic(operation, a);
      default -> null;
    };
  }

  private BigFloat hyperbolic(Operation operation, BigFloat a) {
    BigFloat rising = functions.exp(a.abs());
    BigFloat falling = math.divide(ONE, rising);
    BigFloat cosh = math.add(rising, falling).scalb(-1);
    BigFloat size =
        switch (operation) {
          case COSH -> cosh;
          case SECH -> math.divide(ONE, cosh);
          case SINH -> math.subtract(rising, falling).scalb(-1);
          default -> math.subtract(ONE, math.divide(falling, cosh));
        };
    boolean odd = operation == Operation.SINH || operation == Operation.TANH;
    return odd && a.signum() < 0 ? size.negate() : size;
  }

  private @Nullable BigFloat inverse(Operation operation, BigFloat a) {
    if (operation == Operation.ATAN) {
      return functions.atan(a);
    }
    if (operation == Operation.ASINH) {
      BigFloat size =
          functions.ln(math.add(a.abs(), math.sqrt(math.add(ONE, math.multiply(a, a)))));
      return a.signum() < 0 ? size.negate() : size;
    }
    BigFloat below = math.subtract(ONE, a);
    BigFloat above = math.add(ONE, a);
    BigFloat rest = math.multiply(below, above);
    if (operation == Operation.ACOSH) {
      return below.signum() < 0 ? ln(math.add(a, math.sqrt(rest.negate()))) : null;
    }
    if (rest.signum() <= 0) {
      return null;
    }
    return switch (operation) {
      case ASIN -> functions.atan(math.divide(a, math.sqrt(rest)));
      case ACOS -> functions.atan(math.sqrt(math.divide(below, above))).scalb(1);
      default -> functions.ln(math.divide(above, below)).scalb(-1);
    };
  }

  private @Nullable BigFloat ln(BigFloat a) {
    return a.signum() > 0 ? functions.ln(a) : null;
  }

  private @Nullable BigFloat quotient(@Nullable BigFloat a, @Nullable BigFloat b) {
    return a == null || b == null || b.signum() == 0 ? null : math.divide(a, b);
  }

  private @Nullable BigFloat binary(Operation operation, BigFloat a, BigFloat b) {
    return switch (operation) {
      case ADD -> math.add(a, b);
      case SUBTRACT -> math.subtract(a, b);
      case MULTIPLY -> math.multiply(a, b);
      case DIVIDE -> quotient(a, b);
      case POWER -> power(a, b);
      case MIN -> math.subtract(a, b).signum() < 0 ? a : b;
      case MAX -> math.subtract(a, b).signum() > 0 ? a : b;
      case ATAN2 -> b.signum() == 0 || a.signum() == 0 ? null : angle(a, b);
      case AND, OR -> null;
      default -> BigFloat.of(operation.apply(math.subtract(a, b).signum(), 0));
    };
  }

  private BigFloat angle(BigFloat y, BigFloat x) {
    BigFloat angle = functions.atan(math.divide(y, x));
    BigFloat pi = functions.halfPi().scalb(1);
    return x.signum() > 0 ? angle : math.add(angle, y.signum() > 0 ? pi : pi.negate());
  }

  private @Nullable BigFloat power(BigFloat a, BigFloat b) {
    if (a.signum() != 0 && b.isWhole() && b.size() <= WHOLE_POWER_BITS) {
      return math.power(a, (int) b.doubleValue());
    }
    BigFloat logarithm = a.signum() > 0 ? math.multiply(b, functions.ln(a)) : null;
    return logarithm == null || logarithm.size() > BigFunctions.LARGEST_ARGUMENT
        ? null
        : functions.exp(logarithm);
  }
}

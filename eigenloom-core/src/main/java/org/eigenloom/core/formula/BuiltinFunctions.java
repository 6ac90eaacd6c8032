package org.eigenloom.core.formula;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eigenloom.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The functions that every formula may call, under their names in any letter case. One that is
 * exactly a combination of others is spelled out, so that the analysis sees its structure.
 */
final class BuiltinFunctions {
  private static final Map<String, Builtin> FUNCTIONS = new LinkedHashMap<>();

  /** Names that a table may have, and then keeps, since released problem files may use them so. */
  private static final Set<String> YIELDING =
      Set.of("floor", "ceil", "mod", "erfc", "expm1", "log1p", "hypot");

  /** A function of so many arguments, or of any more if it is variadic. */
  private record Builtin(
      int arity, boolean variadic, Function<List<Expression>, Expression> body) {}

  static {
    for (Operation operation : EnumSet.range(Operation.IF, Operation.SECH)) {
      define(operation.name().toLowerCase(Locale.ROOT), operation);
    }
    define("log", Operation.LN);
    for (String name : List.of("sin", "cos", "tan", "sinh", "cosh", "tanh")) {
      define("arc" + name, Operation.valueOf("A" + name.toUpperCase(Locale.ROOT)));
    }
    defineReciprocal("cot", Operation.TAN);
    defineReciprocal("sec", Operation.COS);
    defineReciprocal("csc", Operation.SIN);
    defineReciprocal("coth", Operation.TANH);
    defineReciprocal("csch", Operation.SINH);
    FUNCTIONS.put("ceil", new Builtin(1, false, arguments -> ceil(arguments.get(0))));
    FUNCTIONS.put("mod", new Builtin(2, false, pair -> mod(pair.get(0), pair.get(1))));
    FUNCTIONS.put("hypot", new Builtin(2, true, BuiltinFunctions::hypot));
  }

  private BuiltinFunctions() {}

  private static void define(String name, Operation operation) {
    boolean variadic = operation == Operation.MIN || operation == Operation.MAX;
    Function<List<Expression>, Expression> body =
        variadic
            ? all -> all.stream().reduce((a, b) -> Simplifier.apply(operation, a, b)).orElseThrow()
            : all -> Simplifier.apply(operation, all.toArray(new Expression[0]));
    FUNCTIONS.put(name, new Builtin(operation.arity(), variadic, body));
  }

  private static void defineReciprocal(String name, Operation operation) {
    Expression one = Formulas.number(1);
    Function<List<Expression>, Expression> body =
        all -> Formulas.over(one, Simplifier.apply(operation, all.get(0)));
    FUNCTIONS.put(name, new Builtin(1, false, body));
  }

  private static Expression ceil(Expression a) {
    Expression floor = Simplifier.apply(Operation.FLOOR, Simplifier.apply(Operation.NEGATE, a));
    return Formulas.minus(Formulas.number(0), floor);
  }

  /** The remainder has the sign of the divisor, so that it is periodic through 0. */
  private static Expression mod(Expression a, Expression b) {
    Expression periods = Simplifier.apply(Operation.FLOOR, Formulas.over(a, b));
    return Formulas.minus(a, Formulas.times(b, periods));
  }

  private static Expression hypot(List<Expression> sides) {
    if (ExpressionTrees.areConstant(sides)) {
      return Formulas.number(sides.stream().mapToDouble(side -> side.at()).reduce(0, Math::hypot));
    }
    Expression two = Formulas.number(2);
    List<Expression> squares =
        sides.stream().map(side -> Simplifier.apply(Operation.POWER, side, two)).toList();
    return Simplifier.apply(Operation.SQRT, Simplifier.sum(squares));
  }

  static Set<String> names() {
    return FUNCTIONS.keySet();
  }

  static boolean has(String name) {
    return FUNCTIONS.containsKey(name.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a name is a function's that no table may have. */
  static boolean isReserved(String name) {
    return has(name) && !YIELDING.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Returns the call, or null if there is no such function. */
  static @Nullable Expression call(String name, List<Expression> arguments) {
    String lower = name.toLowerCase(Locale.ROOT);
    Builtin function = FUNCTIONS.get(lower);
    if (function == null) {
      return null;
    }
    int extra = arguments.size() - function.arity();
    if (extra < 0 || (extra > 0 && !function.variadic())) {
      String takes = Words.count(function.arity(), "argument");
      String remedy = lower.equals("if") ? "Write if(test, a, b)" : "Separate them by commas";
      throw new BadFormula(
          "%s takes %s, but is given %s. %s, and write decimals with a point."
              .formatted(lower, takes, arguments.size(), remedy));
    }
    return function.body().apply(arguments);
  }
}

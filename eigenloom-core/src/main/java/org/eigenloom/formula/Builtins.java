package org.eigenloom.formula;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eigenloom.text.Words;
import org.jspecify.annotations.Nullable;

/** The functions that every formula may call, under their names in any letter case. */
final class Builtins {
  private static final Map<String, Operator> FUNCTIONS = new LinkedHashMap<>();

  static {
    for (Operator operator : EnumSet.range(Operator.IF, Operator.SECH)) {
      FUNCTIONS.put(operator.name().toLowerCase(Locale.ROOT), operator);
    }
    FUNCTIONS.put("log", Operator.LN);
    for (Operator inverse :
        List.of(
            Operator.ASIN,
            Operator.ACOS,
            Operator.ATAN,
            Operator.ASINH,
            Operator.ACOSH,
            Operator.ATANH)) {
      FUNCTIONS.put("arc" + inverse.name().substring(1).toLowerCase(Locale.ROOT), inverse);
    }
  }

  /** Functions that are one over another. */
  private static final Map<String, Operator> RECIPROCALS =
      Map.of(
          "cot", Operator.TAN,
          "sec", Operator.COS,
          "csc", Operator.SIN,
          "coth", Operator.TANH,
          "csch", Operator.SINH);

  private Builtins() {}

  static Set<String> names() {
    return FUNCTIONS.keySet();
  }

  static boolean has(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return FUNCTIONS.containsKey(lower) || RECIPROCALS.containsKey(lower);
  }

  /** Returns the call, or null if there is no such function. */
  static @Nullable Expression call(String name, List<Expression> arguments) {
    String lower = name.toLowerCase(Locale.ROOT);
    Operator operator = FUNCTIONS.getOrDefault(lower, RECIPROCALS.get(lower));
    if (operator == null) {
      return null;
    }
    if ((operator == Operator.MIN || operator == Operator.MAX) && arguments.size() > 2) {
      Expression extreme = arguments.get(0);
      for (Expression argument : arguments.subList(1, arguments.size())) {
        extreme = Algebra.apply(operator, extreme, argument);
      }
      return extreme;
    }
    if (arguments.size() != operator.arity()) {
      throw new BadFormula(
          lower
              + " takes "
              + Words.count(operator.arity(), "argument")
              + ", but is given "
              + arguments.size()
              + (operator == Operator.IF ? ". Write if(test, a, b)" : ". Separate them by commas")
              + ", and write decimals with a point.");
    }
    Expression call = Algebra.apply(operator, arguments.toArray(new Expression[0]));
    return RECIPROCALS.containsKey(lower)
        ? Algebra.apply(Operator.DIVIDE, new Expression.Constant(1), call)
        : call;
  }
}

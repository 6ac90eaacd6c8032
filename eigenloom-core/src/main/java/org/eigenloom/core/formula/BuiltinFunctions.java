package org.eigenloom.core.formula;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eigenloom.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The functions that every formula may call, under their names in any letter case. */
final class BuiltinFunctions {
  private static final Map<String, Operation> FUNCTIONS = new LinkedHashMap<>();

  static {
    for (Operation operator : EnumSet.range(Operation.IF, Operation.SECH)) {
      FUNCTIONS.put(operator.name().toLowerCase(Locale.ROOT), operator);
    }
    FUNCTIONS.put("log", Operation.LN);
    for (Operation inverse :
        List.of(
            Operation.ASIN,
            Operation.ACOS,
            Operation.ATAN,
            Operation.ASINH,
            Operation.ACOSH,
            Operation.ATANH)) {
      FUNCTIONS.put("arc" + inverse.name().substring(1).toLowerCase(Locale.ROOT), inverse);
    }
  }

  /** Functions that are one over another. */
  private static final Map<String, Operation> RECIPROCALS =
      Map.of(
          "cot", Operation.TAN,
          "sec", Operation.COS,
          "csc", Operation.SIN,
          "coth", Operation.TANH,
          "csch", Operation.SINH);

  private BuiltinFunctions() {}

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
    Operation operator = FUNCTIONS.getOrDefault(lower, RECIPROCALS.get(lower));
    if (operator == null) {
      return null;
    }
    if ((operator == Operation.MIN || operator == Operation.MAX) && arguments.size() > 2) {
      Expression extreme = arguments.get(0);
      for (Expression argument : arguments.subList(1, arguments.size())) {
        extreme = Simplifier.apply(operator, extreme, argument);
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
              + (operator == Operation.IF ? ". Write if(test, a, b)" : ". Separate them by commas")
              + ", and write decimals with a point.");
    }
    Expression call = Simplifier.apply(operator, arguments.toArray(new Expression[0]));
    return RECIPROCALS.containsKey(lower)
        ? Simplifier.apply(Operation.DIVIDE, new Expression.Constant(1), call)
        : call;
  }
}

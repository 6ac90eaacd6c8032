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
    for (Operation operation : EnumSet.range(Operation.IF, Operation.SECH)) {
      FUNCTIONS.put(operation.name().toLowerCase(Locale.ROOT), operation);
    }
    FUNCTIONS.put("log", Operation.LN);
    for (String name : List.of("sin", "cos", "tan", "sinh", "cosh", "tanh")) {
      FUNCTIONS.put("arc" + name, Operation.valueOf("A" + name.toUpperCase(Locale.ROOT)));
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
    Operation operation = FUNCTIONS.getOrDefault(lower, RECIPROCALS.get(lower));
    if (operation == null) {
      return null;
    }
    if ((operation == Operation.MIN || operation == Operation.MAX) && arguments.size() > 2) {
      return arguments.stream().reduce((a, b) -> Simplifier.apply(operation, a, b)).orElseThrow();
    }
    if (arguments.size() != operation.arity()) {
      String takes = Words.count(operation.arity(), "argument");
      String remedy =
          operation == Operation.IF ? "Write if(test, a, b)" : "Separate them by commas";
      throw new BadFormula(
          "%s takes %s, but is given %s. %s, and write decimals with a point."
              .formatted(lower, takes, arguments.size(), remedy));
    }
    Expression call = Simplifier.apply(operation, arguments.toArray(new Expression[0]));
    return RECIPROCALS.containsKey(lower)
        ? Simplifier.apply(Operation.DIVIDE, new Expression.Constant(1), call)
        : call;
  }
}

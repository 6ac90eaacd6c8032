package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;

/**
 * The names that a formula may use. A name that is spelled exactly wins. Otherwise letter case is
 * ignored, with a warning where the writer may have meant another quantity.
 *
 * @param axes the names of the coordinates; none where a constant is wanted
 * @param parameters the named constants, which may be worked out on demand
 * @param tables the named functions
 * @param warnings takes a sentence on each doubtful reading
 */
public record FormulaScope(
    List<String> axes,
    Map<String, DoubleSupplier> parameters,
    Map<String, UserFunction> tables,
    Consumer<String> warnings) {

  /** A set of axes is held in the bits of a long. */
  public static final int MOST_AXES = Long.SIZE;

  /** The names of the coordinates. */
  public static final List<String> COORDINATES = List.of("x", "y", "z");

  private static final List<String> RESERVED = List.of("x", "y", "z", "r", "pi", "e", "inf");

  /** Capitals that usually name a radius, a charge and a field, not r, z and e. */
  private static final List<String> DOUBTFUL = List.of("R", "Z", "E");

  /** A function of the user's with its number of arguments. */
  public record UserFunction(int arity, Expression.Function function) {}

  /** Returns a scope with coordinates and parameters, which keeps no warnings. */
  public static FormulaScope of(int dimension, Map<String, Double> parameters) {
    Map<String, DoubleSupplier> constants = new LinkedHashMap<>();
    parameters.forEach((name, value) -> constants.put(name, value::doubleValue));
    return new FormulaScope(coordinates(dimension), constants, Map.of(), warning -> {});
  }

  /** Returns the first so many of x, y and z. */
  public static List<String> coordinates(int dimension) {
    return COORDINATES.subList(0, dimension);
  }

  /** Returns this scope with other coordinates. */
  public FormulaScope in(List<String> otherAxes) {
    return new FormulaScope(otherAxes, parameters, tables, warnings);
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return axes.size();
  }

  /** Refuses a name that an axis cannot have. */
  public static void requireAxisName(String name) {
    if (!COORDINATES.contains(name) && !name.equals("r")) {
      requireFreeName(name, false);
    }
  }

  /** Refuses a name that a parameter or a table cannot have. */
  public static void requireFreeName(String name, boolean ofFunction) {
    boolean valid = !name.isEmpty() && FormulaTokens.startsName(name.charAt(0));
    for (int i = 1; i < name.length(); i++) {
      valid &= FormulaTokens.continuesName(name.charAt(i));
    }
    if (!valid) {
      throw new BadFormula(
          "A formula cannot spell %s. Use letters, digits and underscores, and start with a letter."
              .formatted(Words.quote(name)));
    }
    if (List.of("and", "or", "not").contains(name.toLowerCase(Locale.ROOT))
        || (ofFunction ? BuiltinFunctions.isReserved(name) : RESERVED.contains(name))) {
      throw new BadFormula(
          Words.quote(name) + " already has a meaning in formulas. Choose another name.");
    }
  }

  /** Looks up a value, in a formula that may be written in capitals throughout. */
  Expression value(String name, boolean capitals) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (axes.contains(name) && !parameters.containsKey(name)) {
      return new Expression.Coordinate(axes.indexOf(name));
    }
    DoubleSupplier parameter =
        RESERVED.contains(name) ? null : parameters.get(spelling(name, parameters.keySet()));
    if (parameter != null) {
      return new Expression.Constant(parameter.getAsDouble());
    }
    if (!RESERVED.contains(lower) && !lower.equals("infinity")) {
      String axis = spelling(name, new LinkedHashSet<>(axes));
      if (!axes.contains(axis)) {
        throw unknownValue(name);
      }
      return new Expression.Coordinate(axes.indexOf(axis));
    }
    if (DOUBTFUL.contains(name)) {
      if (!capitals || (!axes.contains(lower) && name.equals("Z")) || axes.isEmpty()) {
        throw new BadFormula(
            "Unknown name \"%s\". Define it under [parameters], or write \"%s\" if that is meant."
                .formatted(name, lower));
      }
      warn(name, lower);
    }
    return switch (lower) {
      case "pi" -> new Expression.Constant(Math.PI);
      case "e" -> new Expression.Constant(Math.E);
      case "inf", "infinity" -> new Expression.Constant(Double.POSITIVE_INFINITY);
      default -> position(lower);
    };
  }

  Expression call(String name, List<Expression> arguments) {
    String found = BuiltinFunctions.isReserved(name) ? null : spelling(name, tables.keySet());
    UserFunction table = found == null ? null : tables.get(found);
    if (found == null || table == null) {
      Expression builtin = BuiltinFunctions.call(name, arguments);
      if (builtin == null) {
        throw unknownFunction(name);
      }
      return builtin;
    }
    if (table.arity() != arguments.size()) {
      String takes = Words.count(table.arity(), "argument");
      throw new BadFormula(
          ("The table %s has %s columns, so it takes %s, but is given %s."
                  + " Change the call, or choose columns with { file = \"...\", columns = [1, 2] }.")
              .formatted(Words.quote(found), table.arity() + 1, takes, arguments.size()));
    }
    Expression call = new Expression.Opaque(found, table.function(), List.copyOf(arguments));
    return ExpressionTrees.areConstant(arguments) ? new Expression.Constant(call.at()) : call;
  }

  private Expression position(String name) {
    if (axes.isEmpty()) {
      throw new BadFormula(
          "A constant is needed here, so the formula cannot use the position \"" + name + "\".");
    }
    int axis = axes.indexOf(name);
    if (axis < 0 && COORDINATES.contains(name)) {
      throw new BadFormula(
          "The domain has no coordinate \"" + name + "\". Add it to [domain], or leave it out.");
    }
    return axis < 0
        ? Simplifier.distance(new double[dimension()])
        : new Expression.Coordinate(axis);
  }

  /** Returns the one known name that differs in letter case only, or else the name itself. */
  private String spelling(String name, Set<String> known) {
    String read = known.contains(name) ? name : Spelling.inAnyCase(name, known);
    if (!read.equals(name)) {
      warn(name, read);
    }
    return read;
  }

  private void warn(String written, String read) {
    warnings.accept(
        Words.quote(written) + " is not defined, and was read as " + Words.quote(read) + ".");
  }

  private BadFormula unknownValue(String name) {
    if (BuiltinFunctions.has(name) || tables.containsKey(name)) {
      return new BadFormula(
          Words.quote(name) + " is a function. Put its argument in brackets: " + name + "(x).");
    }
    List<String> known = new ArrayList<>(parameters.keySet());
    known.addAll(axes);
    known.addAll(axes.isEmpty() ? List.of("pi", "e", "inf") : List.of("r", "pi", "e"));
    String cause = "Unknown name " + Words.quote(name) + ". " + Spelling.hint(name, known);
    return new BadFormula(cause + " Define your own constants under [parameters].");
  }

  private BadFormula unknownFunction(String name) {
    if (parameters.containsKey(name) || RESERVED.contains(name)) {
      return new BadFormula(
          Words.quote(name) + " is no function. Write a product with \"*\": " + name + "*(...).");
    }
    List<String> known = new ArrayList<>(tables.keySet());
    known.addAll(BuiltinFunctions.names());
    return new BadFormula(
        "Unknown function " + Words.quote(name) + ". " + Spelling.hint(name, known));
  }
}

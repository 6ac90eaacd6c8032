package org.eigenloom.core.formula;

import java.util.List;
import java.util.Locale;
import org.eigenloom.core.text.Words;

/** Spells a formula for a message. Its numbers are rounded, and its parameters are numbers. */
public final class FormulaText {
  private final List<String> axes;

  private FormulaText(List<String> axes) {
    this.axes = axes;
  }

  /** Returns the text of a formula in coordinates with these names. */
  public static String of(Expression formula, List<String> axes) {
    return new FormulaText(axes).text(formula);
  }

  private String text(Expression formula) {
    if (formula instanceof Expression.Constant constant) {
      return Words.brief(constant.value());
    }
    if (formula instanceof Expression.Coordinate coordinate) {
      return axes.get(coordinate.axis());
    }
    List<Expression> arguments = ExpressionTrees.arguments(formula);
    if (formula instanceof Expression.Opaque opaque) {
      return call(opaque.name(), arguments);
    }
    Operation operation = ((Expression.Call) formula).operator();
    int binding = binding(formula);
    if (operation == Operation.NEGATE) {
      return "-" + operand(arguments.get(0), binding);
    }
    if (sign(operation).isEmpty()) {
      return call(operation.name().toLowerCase(Locale.ROOT), arguments);
    }
    int left = operation == Operation.POWER ? binding + 1 : binding;
    return operand(arguments.get(0), left)
        + sign(operation)
        + operand(arguments.get(1), binding + 1);
  }

  private String call(String name, List<Expression> arguments) {
    return name + "(" + String.join(", ", arguments.stream().map(this::text).toList()) + ")";
  }

  private String operand(Expression formula, int leastBinding) {
    return binding(formula) < leastBinding ? "(" + text(formula) + ")" : text(formula);
  }

  /** Returns what stands between an operator's arguments, or nothing for a function. */
  private static String sign(Operation operation) {
    return switch (operation) {
      case ADD -> " + ";
      case SUBTRACT -> " - ";
      case MULTIPLY -> "*";
      case DIVIDE -> "/";
      case POWER -> "^";
      case LESS -> " < ";
      case LESS_EQUAL -> " <= ";
      case GREATER -> " > ";
      case GREATER_EQUAL -> " >= ";
      case EQUAL -> " == ";
      case NOT_EQUAL -> " != ";
      case AND -> " and ";
      case OR -> " or ";
      default -> "";
    };
  }

  private static int binding(Expression formula) {
    if (!(formula instanceof Expression.Call call)) {
      return formula instanceof Expression.Constant constant && constant.value() < 0 ? 3 : 5;
    }
    return switch (call.operator()) {
      case OR, AND -> 0;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL -> 1;
      case ADD, SUBTRACT -> 2;
      case MULTIPLY, DIVIDE, NEGATE -> 3;
      case POWER -> 4;
      default -> 5;
    };
  }
}

package org.eigenloom.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eigenloom.core.text.Numerals;
import org.eigenloom.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Parses a formula by recursive descent. From loosest to tightest, the operators are {@code or},
 * {@code and}, {@code not}, comparisons (which chain), sums, products, signs and powers (which
 * group to the right).
 */
public final class FormulaParser {

  /** The longest formula, in characters. */
  static final int LONGEST = 500_000;

  /** The deepest nesting of brackets, calls, signs and powers. */
  private static final int DEEPEST_NESTING = 100;

  /** Every walk of a tree recurses, and this many levels fit any thread's stack. */
  private static final int DEEPEST_TREE = 500;

  /** A sum of more terms than this is balanced, which keeps its tree shallow. */
  private static final int LONGEST_CHAIN = 32;

  private final FormulaTokens tokens;
  private final FormulaScope scope;
  private final boolean capitals;
  private int nesting;

  /** A chained comparison repeats its middle, so a tree can be far larger than its text. */
  private int nodesLeft = 2 * LONGEST;

  private FormulaParser(String formula, FormulaScope scope) {
    this.tokens = new FormulaTokens(formula);
    this.scope = scope;
    boolean lowerCase = false;
    for (int i = 0; i < formula.length(); i++) {
      lowerCase |= Character.isLowerCase(formula.charAt(i));
    }
    this.capitals = !lowerCase;
  }

  /**
   * Returns the value of a number, or of a formula without names of the user's, such as pi/2.
   *
   * @throws BadFormula with the cause and the remedy
   */
  public static double constant(String text) {
    return parse(text, FormulaScope.of(0, Map.of())).at();
  }

  /**
   * Returns the simplified tree of a formula.
   *
   * @throws BadFormula with the cause, the place and the remedy
   */
  public static Expression parse(String formula, FormulaScope scope) {
    if (formula.length() > LONGEST) {
      throw new BadFormula(
          "The formula is longer than the limit of " + LONGEST + " characters. Use a table.");
    }
    if (formula.isBlank()) {
      throw new BadFormula("The formula is empty. Write a number or a formula.");
    }
    FormulaParser parser = new FormulaParser(formula, scope);
    Expression expression = parser.disjunction();
    if (!parser.tokens.peek().isEmpty()) {
      throw parser.unexpected();
    }
    parser.requireSmall(expression, 0);
    return expression;
  }

  private Expression disjunction() {
    Expression left = conjunction();
    while (tokens.accept("or")) {
      left = Simplifier.apply(Operation.OR, left, conjunction());
    }
    return left;
  }

  private Expression conjunction() {
    Expression left = negation();
    while (tokens.accept("and")) {
      left = Simplifier.apply(Operation.AND, left, negation());
    }
    return left;
  }

  private Expression negation() {
    int count = 0;
    while (tokens.accept("not")) {
      count++;
    }
    Expression result = comparison();
    for (int i = 0; i < count; i++) {
      result = Simplifier.apply(Operation.NOT, result);
    }
    return result;
  }

  private Expression comparison() {
    Expression left = sum();
    Expression chain = null;
    for (Operation test = relation(); test != null; test = relation()) {
      tokens.take();
      Expression right = sum();
      Expression link = Simplifier.apply(test, left, right);
      chain = chain == null ? link : Simplifier.apply(Operation.AND, chain, link);
      left = right;
    }
    return chain == null ? left : chain;
  }

  private @Nullable Operation relation() {
    return switch (tokens.peek()) {
      case "<" -> Operation.LESS;
      case "<=" -> Operation.LESS_EQUAL;
      case ">" -> Operation.GREATER;
      case ">=" -> Operation.GREATER_EQUAL;
      case "==" -> Operation.EQUAL;
      case "!=" -> Operation.NOT_EQUAL;
      default -> null;
    };
  }

  private Expression sum() {
    List<Expression> chains = new ArrayList<>();
    Expression chain = product();
    for (int terms = 1; tokens.peek().equals("+") || tokens.peek().equals("-"); terms++) {
      if (terms % LONGEST_CHAIN == 0) {
        chains.add(chain);
        chain = new Expression.Constant(0);
      }
      Operation operation = tokens.take().equals("+") ? Operation.ADD : Operation.SUBTRACT;
      chain = Simplifier.apply(operation, chain, product());
    }
    chains.add(chain);
    return Simplifier.sum(chains);
  }

  private Expression product() {
    Expression left = signed();
    boolean divided = false;
    while (true) {
      if (tokens.accept("/")) {
        left = Simplifier.apply(Operation.DIVIDE, left, signed());
        divided = true;
      } else if (tokens.accept("*") || (!divided && adjoinsPi())) {
        left = Simplifier.apply(Operation.MULTIPLY, left, signed());
        divided = false;
      } else {
        return left;
      }
    }
  }

  /** 2πx is a product without signs. In 1/2πx or e^2π that would be ambiguous, and is refused. */
  private boolean adjoinsPi() {
    boolean besidePi =
        tokens.peek().equals(FormulaTokens.PI) || tokens.taken(1).equals(FormulaTokens.PI);
    boolean inExponent =
        tokens.taken(2).equals("^") || (tokens.taken(2).equals("-") && tokens.taken(3).equals("^"));
    return besidePi && !inExponent && startsOperand(tokens.peek());
  }

  private Expression signed() {
    if (++nesting > DEEPEST_NESTING) {
      throw tokens.fault(
          "The nesting passes the limit of " + DEEPEST_NESTING + " levels", "Use fewer brackets.");
    }
    Expression result;
    if (tokens.accept("-")) {
      result = Simplifier.apply(Operation.NEGATE, signed());
    } else if (tokens.accept("+")) {
      result = signed();
    } else {
      result = operand();
      if (tokens.accept("^")) {
        result = Simplifier.apply(Operation.POWER, result, signed());
      }
    }
    nesting--;
    return result;
  }

  private Expression operand() {
    String token = tokens.peek();
    OptionalDouble number = Numerals.parse(token);
    if (number.isPresent()) {
      tokens.take();
      return new Expression.Constant(number.getAsDouble());
    }
    if (tokens.accept(FormulaTokens.PI)) {
      return new Expression.Constant(Math.PI);
    }
    if (tokens.accept("(")) {
      Expression inner = disjunction();
      close();
      return inner;
    }
    if (!startsOperand(token)) {
      throw token.isEmpty() || "*/^)<=>,".contains(token)
          ? tokens.fault("A value is missing", "Write a number, a name or a bracket there.")
          : unexpected();
    }
    tokens.take();
    if (!tokens.accept("(")) {
      return scope.value(token, capitals);
    }
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(disjunction());
    } while (tokens.accept(","));
    close();
    return scope.call(token, arguments);
  }

  private static boolean startsOperand(String token) {
    if (token.isEmpty() || token.equalsIgnoreCase("and") || token.equalsIgnoreCase("or")) {
      return false;
    }
    boolean name = token.equals(FormulaTokens.PI) || FormulaTokens.startsName(token.charAt(0));
    return name || token.equals("(") || Numerals.end(token, 0) > 0;
  }

  private void close() {
    if (!tokens.accept(")")) {
      throw tokens.peek().isEmpty()
          ? tokens.fault("A bracket is still open", "Close it with \")\".")
          : unexpected();
    }
  }

  private BadFormula unexpected() {
    String token = tokens.peek();
    if (startsOperand(token)) {
      return tokens.fault(
          "An operator is missing before " + Words.quote(token), "Write a product with \"*\".");
    }
    String remedy =
        switch (token) {
          case "," -> "Write decimals with a point, as in 0.5.";
          case ";" -> "Separate arguments by commas, and write decimals with a point.";
          case "=" -> "Write only the right-hand side, and compare with \"==\".";
          case "|" -> "Write abs(x) for |x|.";
          case ")" -> "It closes no bracket.";
          case "[", "]", "{", "}" -> "Use round brackets.";
          case "?", ":" -> "Write a choice as if(test, a, b).";
          case "\\" -> "Write plain text such as sqrt(x)/2, not TeX.";
          default -> "The operators are + - * / ^, comparisons, and, or, not.";
        };
    return tokens.fault("Unexpected " + Words.quote(token), remedy);
  }

  private void requireSmall(Expression expression, int depth) {
    if (depth > DEEPEST_TREE || --nodesLeft < 0) {
      throw new BadFormula(
          "The formula has too many operations within one another; the limit is "
              + DEEPEST_TREE
              + " levels. Simplify it, or use a table.");
    }
    for (Expression argument : ExpressionTrees.arguments(expression)) {
      requireSmall(argument, depth + 1);
    }
  }
}

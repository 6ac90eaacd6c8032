package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.eigenloom.core.formula.BadFormula;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.FormulaParser;
import org.eigenloom.core.formula.FormulaScope;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.toml.TomlNode;

/**
 * One value of a problem with its place. Each reading either returns the type asked for or throws a
 * {@link BadFile} that names file, line, key, cause and remedy.
 *
 * @param file the name of the problem file, or empty
 * @param key the dotted key, with list items counted from 1, as in {@code region[2].potential}
 * @param node the value
 * @param scope the names that its formulas may use
 */
record ProblemEntry(String file, String key, TomlNode node, FormulaScope scope) {

  /** Returns a fault at this value, for the caller to throw. */
  BadFile fault(String message) {
    return new BadFile(file, node.line(), key, message);
  }

  /** Passes on a doubt about the input. A sentence that is repeated is reported once. */
  void warn(String sentence) {
    scope.warnings().accept(sentence);
  }

  boolean isText() {
    return node instanceof TomlNode.Text;
  }

  boolean isList() {
    return node instanceof TomlNode.Items;
  }

  boolean isSection() {
    return node instanceof TomlNode.Table;
  }

  /** Reads a string. */
  String text() {
    if (node instanceof TomlNode.Text text) {
      return text.value();
    }
    throw expected("a text between quotes");
  }

  /** Reads one of the given lower-case words, written in any letter case. */
  String word(String... choices) {
    if (!isText()) {
      throw expected("one of \"" + String.join("\", \"", choices) + "\"");
    }
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(text().strip())) {
        return choice;
      }
    }
    throw fault(
        "Unknown word " + Words.quote(text()) + ". " + Spelling.hint(text(), List.of(choices)));
  }

  /** Reads a number or a constant formula, which may be infinite. */
  double extendedNumber() {
    double value = parse(scope.in(List.of())).at();
    if (Double.isNaN(value)) {
      throw fault("The value is not a number (NaN). Look for 0/0 or the root of a negative.");
    }
    return value;
  }

  /** Reads a finite number or constant formula. */
  double number() {
    double value = extendedNumber();
    if (Double.isInfinite(value)) {
      throw fault("The value is infinite. Give a finite number.");
    }
    return value;
  }

  /** Reads a finite number above zero. */
  double positive() {
    double value = number();
    if (value <= 0) {
      throw fault("The value is " + Words.number(value) + ". Give a number above zero.");
    }
    return value;
  }

  /** Reads a whole number. */
  long whole() {
    if (node instanceof TomlNode.Whole whole) {
      return whole.value();
    }
    double value = number();
    if (value != Math.rint(value) || Math.abs(value) > Long.MAX_VALUE) {
      throw fault("The value is " + Words.number(value) + ". Give a whole number.");
    }
    return (long) value;
  }

  /** Reads a whole number within inclusive limits. */
  int integer(int least, int most) {
    long value = whole();
    if (value < least || value > most) {
      throw fault(
          "The value is " + value + ". Give a whole number from " + least + " to " + most + ".");
    }
    return (int) value;
  }

  /** Reads a function of the position: a number, a formula or a lambda. */
  Expression expression() {
    if (node instanceof TomlNode.Lambda lambda) {
      List<Expression> coordinates = new ArrayList<>();
      for (int axis = 0; axis < scope.dimension(); axis++) {
        coordinates.add(new Expression.Coordinate(axis));
      }
      return new Expression.Opaque(key, lambda.function(), List.copyOf(coordinates));
    }
    Expression expression = parse(scope);
    if (expression instanceof Expression.Constant constant && !Double.isFinite(constant.value())) {
      String cause = "The value is " + Words.number(constant.value()) + " everywhere.";
      throw fault(cause + " Look for a division by zero or the root of a negative number.");
    }
    return expression;
  }

  /** Reads a list. */
  List<ProblemEntry> items() {
    if (!(node instanceof TomlNode.Items items)) {
      throw expected("a list between square brackets");
    }
    List<ProblemEntry> entries = new ArrayList<>();
    for (TomlNode item : items.values()) {
      entries.add(new ProblemEntry(file, key + "[" + (entries.size() + 1) + "]", item, scope));
    }
    return entries;
  }

  /** Reads a list, or one value in place of a list of one. */
  List<ProblemEntry> oneOrMore() {
    return isList() ? items() : List.of(this);
  }

  /** Reads a list of a given length, whose form is shown in messages, such as "[low, high]". */
  List<ProblemEntry> items(int count, String form) {
    if (!isList() && count > 1) {
      throw expected(form);
    }
    List<ProblemEntry> entries = oneOrMore();
    if (entries.size() != count) {
      String cause = "The list has " + Words.count(entries.size(), "item") + ", but needs " + count;
      String end = entries.size() > count ? ", and decimals with a point." : ".";
      throw fault(cause + ". Write " + form + end);
    }
    return entries;
  }

  /** Reads a list of a given length, or one value that stands for all of its items. */
  List<ProblemEntry> itemsOrOne(int count, String form) {
    return isList() ? items(count, form) : Collections.nCopies(count, this);
  }

  /** Reads the finite coordinates of a point. */
  double[] point(int dimension) {
    List<ProblemEntry> entries =
        items(
            dimension,
            (dimension == scope.dimension() ? scope.axes() : FormulaScope.coordinates(dimension))
                .toString());
    double[] point = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      point[axis] = entries.get(axis).number();
    }
    return point;
  }

  /** Reads a table, and refuses any key of it that is not among the given lower-case ones. */
  ProblemSection section(String... keys) {
    return new ProblemSection(this, List.of(keys));
  }

  /** Reads the members of a table whose keys are the user's own names, as they are written. */
  List<Member> members() {
    if (!(node instanceof TomlNode.Table table)) {
      throw expected("a table of keys and values");
    }
    List<Member> members = new ArrayList<>();
    for (Map.Entry<String, TomlNode> pair : table.values().entrySet()) {
      members.add(new Member(pair.getKey(), child(pair.getKey(), pair.getValue())));
    }
    return members;
  }

  /** A key as it is written, with its value. */
  record Member(String name, ProblemEntry value) {
    /** Refuses a key that cannot name a parameter, or a table, in formulas. */
    void requireFreeName(boolean ofTable) {
      try {
        FormulaScope.requireFreeName(name, ofTable);
      } catch (BadFormula fault) {
        throw value.fault("" + fault.getMessage());
      }
    }
  }

  ProblemEntry child(String name, TomlNode value) {
    return new ProblemEntry(
        file, (key.isEmpty() ? "" : key + ".") + Words.excerpt(name), value, scope);
  }

  ProblemEntry in(FormulaScope other) {
    return new ProblemEntry(file, key, node, other);
  }

  /** Returns a table with other members in this value's place. */
  ProblemEntry withMembers(Map<String, TomlNode> members) {
    return new ProblemEntry(file, key, new TomlNode.Table(members, node.line()), scope);
  }

  private Expression parse(FormulaScope names) {
    if (node instanceof TomlNode.Real real) {
      return new Expression.Constant(real.value());
    }
    if (node instanceof TomlNode.Whole whole) {
      return new Expression.Constant((double) whole.value());
    }
    if (!isText()) {
      throw expected("a number or a formula between quotes");
    }
    try {
      return FormulaParser.parse(text(), names);
    } catch (BadFormula fault) {
      throw fault("" + fault.getMessage());
    }
  }

  private BadFile expected(String wanted) {
    String found = isList() ? "a list" : isSection() ? "a table" : isText() ? "a text" : "a number";
    String kind = node instanceof TomlNode.Flag ? "true or false" : found;
    return fault("The value is " + kind + ". Give " + wanted + ".");
  }
}

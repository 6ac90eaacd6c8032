package org.eigenloom.io.toml;

import java.util.List;
import java.util.Map;
import org.eigenloom.core.formula.Expression;

/** A value in a problem's tree. */
public sealed interface TomlNode {

  /** Returns the line on which the value starts, from 1; 0 if it comes from no file. */
  int line();

  /** A string. */
  record Text(String value, int line) implements TomlNode {}

  /** An integer. */
  record Whole(long value, int line) implements TomlNode {}

  /** A floating-point number. */
  record Real(double value, int line) implements TomlNode {}

  /** A boolean. */
  record Flag(boolean value, int line) implements TomlNode {}

  /** An array. */
  record Items(List<TomlNode> values, int line) implements TomlNode {}

  /** A table, in the order written. */
  record Table(Map<String, TomlNode> values, int line) implements TomlNode {}

  /** A Java function of the position, which only the API can state. */
  record Lambda(Expression.Function function, int line) implements TomlNode {}
}

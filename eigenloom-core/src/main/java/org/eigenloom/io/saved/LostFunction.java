package org.eigenloom.io.saved;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.io.toml.TomlNode;
import org.eigenloom.io.toml.TomlWriter;

/** Stands for a Java function of a saved problem, and refuses to be evaluated. */
public record LostFunction() implements Expression.Function {
  @Override
  public double apply(double[] arguments) {
    throw new BadInput(
        "",
        "This needs a Java function of the problem, which a saved solution cannot hold. Build the problem again, or state the function as a formula.");
  }

  @Override
  public boolean isLost() {
    return true;
  }

  /** Returns a tree with one of these for each placeholder that a Java function left. */
  static TomlNode restore(TomlNode node) {
    if (node instanceof TomlNode.Table table) {
      Map<String, TomlNode> members = new LinkedHashMap<>(table.values());
      members.replaceAll((key, member) -> key.equals("title") ? member : restore(member));
      return new TomlNode.Table(members, table.line());
    }
    if (node instanceof TomlNode.Items items) {
      return new TomlNode.Items(
          items.values().stream().map(LostFunction::restore).toList(), items.line());
    }
    boolean lost =
        node instanceof TomlNode.Text text && text.value().equals(TomlWriter.PLACEHOLDER);
    return lost ? new TomlNode.Lambda(new LostFunction(), node.line()) : node;
  }
}

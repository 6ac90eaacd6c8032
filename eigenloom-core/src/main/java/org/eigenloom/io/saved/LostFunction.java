package org.eigenloom.io.saved;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eigenloom.formula.Expression;
import org.eigenloom.io.toml.Node;
import org.eigenloom.io.toml.TomlWriter;
import org.eigenloom.model.BadInput;

/** Stands for a Java function of a saved problem, and refuses to be evaluated. */
public record LostFunction() implements Expression.Function {
  @Override
  public double apply(double[] arguments) {
    throw new BadInput(
        "",
        "This needs a Java function of the problem, which a saved solution cannot hold. Build the problem again, or state the function as a formula.");
  }

  /** Returns a tree with one of these for each placeholder that a Java function left. */
  static Node restore(Node node) {
    if (node instanceof Node.Table table) {
      Map<String, Node> members = new LinkedHashMap<>(table.values());
      members.replaceAll((key, member) -> key.equals("title") ? member : restore(member));
      return new Node.Table(members, table.line());
    }
    if (node instanceof Node.Items items) {
      return new Node.Items(
          items.values().stream().map(LostFunction::restore).toList(), items.line());
    }
    boolean lost = node instanceof Node.Text text && text.value().equals(TomlWriter.PLACEHOLDER);
    return lost ? new Node.Lambda(new LostFunction(), node.line()) : node;
  }
}

package org.eigenloom.io.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.toml.TomlNode;

/** A table of a problem with fixed keys in any letter case. It refuses every other key. */
final class ProblemSection {
  private final ProblemEntry whole;
  private final Map<String, ProblemEntry> entries = new LinkedHashMap<>();

  ProblemSection(ProblemEntry whole, List<String> keys) {
    this.whole = whole;
    for (ProblemEntry.Member member : whole.members()) {
      String key = ProblemKeys.canonical(member.name());
      ProblemEntry value = member.value();
      if (!keys.contains(key)) {
        throw value.fault(unknown(member.name(), keys));
      }
      ProblemEntry earlier = entries.put(key, whole.child(key, value.node()));
      if (earlier != null) {
        throw value.fault(
            "This key is already given on line " + earlier.node().line() + ". State it once.");
      }
    }
  }

  /** Returns the dotted key of the table. */
  String key() {
    return whole.key();
  }

  /** Returns the keys that are present, in the order written. */
  List<String> keys() {
    return List.copyOf(entries.keySet());
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  Optional<ProblemEntry> find(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  /** Returns the value of a key that must be present. */
  ProblemEntry get(String key) {
    ProblemEntry entry = entries.get(key);
    if (entry == null) {
      throw fault("The key \"" + key + "\" is missing. Add it.");
    }
    return entry;
  }

  /** Returns the value of a key, or an empty table if it is absent. */
  ProblemEntry table(String key) {
    return has(key) ? get(key) : whole.child(key, new TomlNode.Table(Map.of(), 0));
  }

  /** Returns an inner table with the given keys, which is empty if it is absent. */
  ProblemSection section(String key, List<String> keys) {
    return new ProblemSection(table(key), keys);
  }

  /** Returns the items of a list, one value as a list of one, or none if the key is absent. */
  List<ProblemEntry> list(String key) {
    return has(key) ? get(key).oneOrMore() : List.of();
  }

  /** Returns the function of the position under a key, or another if the key is absent. */
  Expression expression(String key, Expression absent) {
    return has(key) ? get(key).expression() : absent;
  }

  /** Returns the point under "center", or the origin. */
  double[] center(int dimension) {
    return has("center") ? get("center").point(dimension) : new double[dimension];
  }

  /** Returns a fault at the table's heading, for the caller to throw. */
  BadFile fault(String message) {
    return whole.fault(message);
  }

  /** Returns a fault at the value of a key, for the caller to throw. */
  BadFile fault(String key, String message) {
    return get(key).fault(message);
  }

  private static String unknown(String name, List<String> keys) {
    String key = ProblemKeys.canonical(name);
    String home = ProblemKeys.home(key);
    if (!home.isEmpty() && !keys.contains(key + "s")) {
      return "The key " + Words.quote(name) + " is not known here. It belongs " + home + ".";
    }
    return "Unknown key " + Words.quote(name) + ". " + Spelling.hint(key, keys);
  }
}

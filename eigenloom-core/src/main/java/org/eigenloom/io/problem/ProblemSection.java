package org.eigenloom.io.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.toml.TomlNode;

/** A table of a problem with fixed keys in any letter case. It refuses every other key. */
public final class ProblemSection {
  private final ProblemEntry whole;
  private final Map<String, ProblemEntry> entries = new LinkedHashMap<>();

  ProblemSection(ProblemEntry whole, List<String> keys) {
    this.whole = whole;
    for (ProblemEntry.Member member : whole.members()) {
      String key = ProblemKeys.canonical(member.name());
      if (!keys.contains(key)) {
        throw member.value().fault(unknown(member.name(), keys));
      }
      ProblemEntry earlier = entries.put(key, whole.child(key, member.value().node()));
      if (earlier != null) {
        throw member
            .value()
            .fault(
                "This key is already given on line " + earlier.node().line() + ". State it once.");
      }
    }
  }

  /** Returns the dotted key of the table. */
  public String key() {
    return whole.key();
  }

  /** Returns the keys that are present, in the order written. */
  public List<String> keys() {
    return List.copyOf(entries.keySet());
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  public Optional<ProblemEntry> find(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  /** Returns the value of a key that must be present. */
  public ProblemEntry get(String key) {
    ProblemEntry entry = entries.get(key);
    if (entry == null) {
      throw fault("The key \"" + key + "\" is missing. Add it.");
    }
    return entry;
  }

  /** Returns the value of a key, or an empty table if it is absent. */
  public ProblemEntry table(String key) {
    return has(key) ? get(key) : whole.child(key, new TomlNode.Table(Map.of(), 0));
  }

  /** Returns an inner table with the given keys, which is empty if it is absent. */
  public ProblemSection section(String key, String... keys) {
    return table(key).section(keys);
  }

  /** Returns a fault at the table's heading, for the caller to throw. */
  public BadFile fault(String message) {
    return whole.fault(message);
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

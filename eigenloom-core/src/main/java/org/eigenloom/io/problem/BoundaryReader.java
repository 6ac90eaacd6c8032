package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.formula.Simplifier;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.toml.TomlNode;
import org.eigenloom.problem.model.Condition;

/** Reads the [boundary] table into one condition for each face. */
final class BoundaryReader {
  private final NamedShape shape;
  private final List<Condition> conditions;

  /** The entry that named each face, so that no face is given two conditions. */
  private final Map<Integer, ProblemEntry> stated = new HashMap<>();

  BoundaryReader(ProblemEntry table, NamedShape shape) {
    this.shape = shape;
    conditions = new ArrayList<>(Collections.nCopies(shape.faces(), new Condition.Dirichlet()));
    ProblemSection section =
        new ProblemSection(readOwnNames(table), ProblemKeys.join(ProblemKeys.BOUNDARY, faceKeys()));
    for (String key : section.keys()) {
      ProblemEntry entry = section.get(key);
      switch (key) {
        case "default", "bloch" -> {}
        case "edges" -> readEdges(entry);
        case "holes" -> readHoles(entry);
        case "named" -> entry.members().forEach(this::readNamed);
        default ->
            throw entry.fault(
                shape.box()
                    ? "The domain has no such axis. Add it to [domain], or leave this out."
                    : "Only a box has such a face. Use \"default\" or \"edges\".");
      }
    }
    if (section.has("default")) {
      readDefault(section.get("default"));
    }
    requirePeriodicPairs();
    if (section.has("bloch")) {
      readBloch(section.get("bloch"));
    }
  }

  List<Condition> conditions() {
    return List.copyOf(conditions);
  }

  /** Returns the right-hand side of a face's condition, if one is stated. */
  Optional<ProblemEntry> value(int face) {
    return stated.containsKey(face) ? value(stated.get(face)) : Optional.empty();
  }

  private static Optional<ProblemEntry> value(ProblemEntry entry) {
    if (!entry.isSection()) {
      return Optional.empty();
    }
    ProblemSection law = law(entry);
    return law.find(law.has("robin") ? "value" : law.keys().get(0));
  }

  /** Reads a condition that is written as a table. */
  private static ProblemSection law(ProblemEntry entry) {
    ProblemSection law = entry.section("robin", "value", "dirichlet", "neumann");
    if (law.keys().size() != (law.has("value") ? 2 : 1)
        || (law.has("value") && !law.has("robin"))) {
      throw entry.fault(
          "Write { robin = c }, or for a source problem { dirichlet = g }, { neumann = g } or"
              + " { robin = c, value = g }.");
    }
    return law;
  }

  private static Condition condition(ProblemEntry entry) {
    if (entry.isSection()) {
      ProblemSection law = law(entry);
      Expression value = value(entry).map(ProblemEntry::expression).orElse(Condition.ZERO);
      if (!law.has("robin")) {
        return law.has("neumann") ? new Condition.Neumann(value) : new Condition.Dirichlet(value);
      }
      Expression coefficient = law.get("robin").expression();
      boolean vanishes = Simplifier.is(coefficient, 0);
      return vanishes ? new Condition.Neumann(value) : new Condition.Robin(coefficient, value);
    }
    return switch (entry.word("dirichlet", "neumann", "periodic", "robin")) {
      case "dirichlet" -> new Condition.Dirichlet();
      case "neumann" -> new Condition.Neumann();
      case "periodic" -> new Condition.Periodic(0);
      default -> throw entry.fault("This condition needs a coefficient. Write { robin = 1.5 }.");
    };
  }

  /**
   * Reads the keys that name a box's faces or a mesh's curves, and returns the table without them.
   */
  private ProblemEntry readOwnNames(ProblemEntry table) {
    Map<String, TomlNode> rest = new LinkedHashMap<>();
    for (ProblemEntry.Member member : table.members()) {
      if (shape.parts().isName(member.name())) {
        readNamed(member);
      } else if (!readFaces(member, table)) {
        rest.put(member.name(), member.value().node());
      }
    }
    return table.withMembers(rest);
  }

  private void readNamed(ProblemEntry.Member member) {
    for (int face : shape.parts().boundary(member.name(), member.value())) {
      set(face, member.value());
    }
  }

  /** Returns the names of a box's axes, then of their low faces, and then of their high ones. */
  private List<String> faceKeys() {
    List<String> keys = new ArrayList<>();
    for (String suffix : shape.box() ? List.of("", "min", "max") : List.<String>of()) {
      shape.extent().axes().forEach(axis -> keys.add(axis + suffix));
    }
    return keys;
  }

  /**
   * Reads a key that names faces of a box, or returns false. A name that is spelled exactly wins.
   */
  private boolean readFaces(ProblemEntry.Member member, ProblemEntry table) {
    List<String> keys = faceKeys();
    int found =
        keys.indexOf(
            keys.contains(member.name())
                ? member.name()
                : Spelling.inAnyCase(member.name().strip(), keys));
    if (found < 0) {
      return false;
    }
    ProblemEntry entry = table.child(keys.get(found), member.value().node());
    int dimension = shape.extent().dimension();
    int suffix = found / dimension;
    List<ProblemEntry> ends =
        suffix == 0
            ? entry.itemsOrOne(2, "[at the low end, at the high end]")
            : List.of(entry, entry);
    for (int end = 0; end < 2; end++) {
      if (suffix == 0 || suffix == 1 + end) {
        set(shape.extent().face(found % dimension, end == 1), ends.get(end));
      }
    }
    return true;
  }

  private void readEdges(ProblemEntry entry) {
    if (shape.box()) {
      throw entry.fault("A box has named faces. Use xmin, xmax, ymin and so on.");
    }
    int outer = shape.faceCounts().get(0);
    int total = shape.faceCounts().stream().mapToInt(count -> count).sum();
    List<ProblemEntry> edges = entry.items();
    if (edges.size() != outer && edges.size() != total) {
      String given = Words.count(edges.size(), "condition");
      String all = outer < total ? " (" + total + " with those of its holes)" : "";
      throw entry.fault(
          ("The list has %s, but the outline has %s%s."
                  + " Give one for each edge in the order written, the closing edge included.")
              .formatted(given, Words.count(outer, "edge"), all));
    }
    for (int face = 0; face < edges.size(); face++) {
      set(edges.size() == total ? shape.writtenFace(face) : face, edges.get(face));
    }
  }

  private void readHoles(ProblemEntry entry) {
    List<Integer> counts = shape.faceCounts();
    int holes = counts.size() - 1;
    if (holes == 0) {
      throw entry.fault("The domain has no holes. Add them to [domain], or leave this out.");
    }
    List<ProblemEntry> each = entry.itemsOrOne(holes, "one condition for each hole");
    int face = counts.get(0);
    for (int hole = 0; hole < holes; hole++) {
      for (int i = 0; i < counts.get(hole + 1); i++) {
        set(face++, each.get(hole));
      }
    }
  }

  private void readDefault(ProblemEntry entry) {
    boolean matters = !isVanishing(condition(entry));
    boolean walled = false;
    for (int face = 0; face < conditions.size(); face++) {
      walled |= !shape.isAtInfinity(face);
      if (!stated.containsKey(face) && !shape.isAtInfinity(face)) {
        set(face, entry);
      }
    }
    if (matters && !walled) {
      entry.warn("boundary.default has no effect, because the domain has no finite face.");
    }
  }

  private void set(int face, ProblemEntry entry) {
    Condition condition = condition(entry);
    ProblemEntry earlier = stated.put(face, entry);
    if (earlier != null && !condition.equals(conditions.get(face))) {
      throw entry.fault(
          "This face already has another condition, from " + earlier.key() + ". Keep one.");
    }
    if (shape.isAtInfinity(face) && !isVanishing(condition)) {
      throw entry.fault(
          "This face lies at infinity, where bound states and solutions vanish. Leave the condition out, or make"
              + " that end of the domain finite.");
    }
    boolean periodic = condition instanceof Condition.Periodic;
    if (periodic && !(shape.box() && face < shape.faceCounts().get(0))) {
      throw entry.fault(
          "Only the faces of a box can be periodic. Give other edges, and holes, another condition.");
    }
    if (periodic && shape.touchesHole(face)) {
      throw entry.fault(
          "A hole touches this periodic face. Shift the cell so that its holes lie inside.");
    }
    conditions.set(face, condition);
  }

  private void requirePeriodicPairs() {
    for (int axis = 0; shape.box() && axis < shape.extent().dimension(); axis++) {
      int low = shape.extent().face(axis, false);
      int high = shape.extent().face(axis, true);
      if (isPeriodic(low) != isPeriodic(high)) {
        ProblemEntry entry = Objects.requireNonNull(stated.get(isPeriodic(low) ? low : high));
        String name = shape.extent().axes().get(axis);
        String remedy = "Write " + name + " = \"periodic\", on an axis with two finite ends.";
        throw entry.fault("Only one face of the axis is periodic. " + remedy);
      }
    }
  }

  private void readBloch(ProblemEntry entry) {
    int dimension = shape.extent().dimension();
    List<Integer> periodic = new ArrayList<>();
    for (int axis = 0; shape.box() && axis < dimension; axis++) {
      if (isPeriodic(shape.extent().face(axis, false))) {
        periodic.add(axis);
      }
    }
    if (periodic.isEmpty()) {
      throw entry.fault("No axis is periodic. Add x = \"periodic\" to [boundary].");
    }
    List<ProblemEntry> numbers = entry.oneOrMore();
    if (numbers.size() != dimension) {
      numbers = entry.items(periodic.size(), "one wave number for each periodic axis");
    }
    for (int i = 0; i < numbers.size(); i++) {
      int axis = numbers.size() == dimension ? i : periodic.get(i);
      ProblemEntry item = numbers.get(i);
      double waveNumber = item.number();
      if (periodic.contains(axis)) {
        conditions.set(shape.extent().face(axis, false), new Condition.Periodic(waveNumber));
        conditions.set(shape.extent().face(axis, true), new Condition.Periodic(waveNumber));
      } else if (waveNumber != 0) {
        throw item.fault(
            "The axis "
                + shape.extent().axes().get(axis)
                + " is not periodic. Write 0, or make it so.");
      }
    }
  }

  private boolean isPeriodic(int face) {
    return conditions.get(face) instanceof Condition.Periodic;
  }

  private static boolean isVanishing(Condition condition) {
    return condition instanceof Condition.Dirichlet && condition.isHomogeneous();
  }
}

package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.gmsh.GmshShape;
import org.eigenloom.io.gmsh.GmshShape.NamedCurve;
import org.eigenloom.problem.geometry.Figure;
import org.eigenloom.problem.geometry.Outline;

/**
 * The parts of a domain that a mesh has named. A curve inside it is a wall if [boundary] gives it a
 * condition. Otherwise it is not, since the interfaces between materials have names too.
 *
 * @param boundaries the faces of each named boundary and wall
 * @param regions the pieces of each named region
 * @param walls a slit for each wall; their faces follow all others
 * @param omissions for each name that is not wholly used, a sentence on why
 */
record MeshParts(
    Map<String, List<Integer>> boundaries,
    Map<String, List<Figure>> regions,
    List<Outline> walls,
    Map<String, String> omissions) {
  static final MeshParts NONE = new MeshParts(Map.of(), Map.of(), List.of(), Map.of());

  private static final String IDLE =
      "The mesh's curve %s leaves the boundary and has no condition, so it is no wall there. To make it one, name it under [boundary].";
  private static final String OUTSIDE =
      "The mesh's curve %s is left out where it lies outside the surface or loose on its edge, as at %s.";

  /** Returns the parts of a mesh, whose figure may have got further holes. */
  static MeshParts of(GmshShape mesh, Figure figure, ProblemEntry boundary) {
    Map<String, List<Integer>> boundaries = new TreeMap<>();
    mesh.boundaries().forEach((name, members) -> boundaries.put(name, new ArrayList<>(members)));
    Map<String, String> omissions = new TreeMap<>(mesh.omissions());
    Set<String> stated = statedNames(mesh, boundary);
    List<NamedCurve> wanted = new ArrayList<>();
    for (NamedCurve curve : mesh.inner()) {
      if (curve.names().stream().anyMatch(stated::contains)) {
        wanted.add(curve);
      } else {
        curve.names().forEach(name -> omissions.put(name, IDLE.formatted(Words.quote(name))));
      }
    }
    List<Outline> walls = new ArrayList<>();
    int faces = figure.faces().size();
    for (Figure.CurvePart part : figure.divide(wanted.stream().map(NamedCurve::curve).toList())) {
      int face = faces + 2 * walls.size();
      for (String name :
          part.sources().stream().flatMap(source -> wanted.get(source).names().stream()).toList()) {
        if (part.inside()) {
          boundaries
              .computeIfAbsent(name, key -> new ArrayList<>())
              .addAll(List.of(face, face + 1));
        } else {
          omissions.put(name, OUTSIDE.formatted(Words.quote(name), part.curve().at(0.5)));
        }
      }
      if (part.inside()) {
        walls.add(Outline.slit(part.curve()));
      }
    }
    return new MeshParts(boundaries, mesh.regions(), walls, omissions);
  }

  /** Returns the names that [boundary] gives a condition. */
  private static Set<String> statedNames(GmshShape mesh, ProblemEntry boundary) {
    Set<String> known = new TreeSet<>(mesh.boundaries().keySet());
    mesh.inner().forEach(curve -> known.addAll(curve.names()));
    Set<String> stated = new HashSet<>();
    for (ProblemEntry.Member member : boundary.members()) {
      if (isName(member.name(), known)) {
        stated.add(Spelling.inAnyCase(member.name(), known));
      } else if (ProblemKeys.canonical(member.name()).equals("named")) {
        member
            .value()
            .members()
            .forEach(named -> stated.add(Spelling.inAnyCase(named.name(), known)));
      }
    }
    return stated;
  }

  /** Returns whether a key of [boundary] is meant as a name from the mesh. */
  boolean isName(String key) {
    return !(boundaries.isEmpty() && omissions.isEmpty()) && isName(key, boundaries.keySet());
  }

  private static boolean isName(String key, Set<String> names) {
    return names.contains(key) || !ProblemKeys.BOUNDARY.contains(ProblemKeys.canonical(key));
  }

  /** Returns the faces with a name. */
  List<Integer> boundary(String name, ProblemEntry place) {
    return part(boundaries, name, "boundary", place);
  }

  /** Returns the pieces of a region. */
  List<Figure> region(String name, ProblemEntry place) {
    return part(regions, name, "region", place);
  }

  /** Finds a part by its name, in any letter case if that leaves no doubt. */
  private <T> T part(Map<String, T> parts, String name, String kind, ProblemEntry place) {
    T part = parts.get(Spelling.inAnyCase(name, parts.keySet()));
    if (part == null) {
      String origin = "Names come from the physical groups of a mesh.";
      String hint = parts.isEmpty() ? origin : Spelling.hint(name, parts.keySet());
      String cause = omissions.getOrDefault(Spelling.inAnyCase(name, omissions.keySet()), hint);
      throw place.fault("The domain has no " + kind + " named " + Words.quote(name) + ". " + cause);
    }
    return part;
  }
}

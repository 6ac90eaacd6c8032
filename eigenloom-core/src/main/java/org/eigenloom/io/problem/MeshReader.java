package org.eigenloom.io.problem;

import java.util.List;
import java.util.Map;
import org.eigenloom.core.text.Spelling;
import org.eigenloom.core.text.Words;
import org.eigenloom.io.gmsh.GmshFile;
import org.eigenloom.io.gmsh.GmshShape;
import org.eigenloom.problem.geometry.BadShape;

/** Takes a domain and its named parts from a Gmsh file. */
final class MeshReader {

  private MeshReader() {}

  static GmshShape read(ProblemEntry name, Attachments attachments) {
    try {
      return attachments.parse(name, GmshShape.class, (file, text) -> GmshFile.parse(text));
    } catch (BadShape fault) {
      throw name.fault(Words.excerpt(name.text()) + ": " + fault.getMessage());
    }
  }

  /** Returns the part of a mesh with a name, in any letter case if that leaves no doubt. */
  static <T> T part(Map<String, T> parts, String name, String kind, ProblemEntry place) {
    List<String> alike = parts.keySet().stream().filter(name::equalsIgnoreCase).toList();
    T part = parts.get(alike.size() == 1 ? alike.get(0) : name);
    if (part == null) {
      throw place.fault(
          "The domain has no "
              + kind
              + " named "
              + Words.quote(name)
              + ". "
              + (parts.isEmpty()
                  ? "Names come from the physical groups of a mesh."
                  : Spelling.hint(name, parts.keySet())));
    }
    return part;
  }
}

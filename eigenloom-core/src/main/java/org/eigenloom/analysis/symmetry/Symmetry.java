package org.eigenloom.analysis.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.Words;

/**
 * A group of isometries that commute: that of some perpendicular mirrors, or the rotations of the
 * plane by whole parts of a turn. Its images of the fundamental domain tile the whole, so each
 * class of modes is a problem on that domain alone.
 *
 * @param center a point that all elements leave in place
 * @param mirrors their unit normals, which point into the fundamental domain
 * @param turns the number of rotations, which is 1 if there are mirrors
 * @param start with rotations, the domain is the sector that begins at this angle
 */
public record Symmetry(double[] center, List<double[]> mirrors, int turns, double start) {
  /** The group of a problem that has no symmetry. */
  public static final Symmetry NONE = new Symmetry(new double[0], List.of(), 1, 0);

  /** Returns the number of elements. */
  public int order() {
    return turns << mirrors.size();
  }

  /** Returns an element. The bits of its number are its mirrors, or else it counts rotations. */
  public Isometry element(int number) {
    Isometry element =
        turns > 1
            ? Isometry.rotation(center, 2 * Math.PI * number / turns)
            : Isometry.identity(center);
    for (int mirror = 0; mirror < mirrors.size(); mirror++) {
      if ((number >> mirror & 1) == 1) {
        element = Isometry.mirror(center, mirrors.get(mirror)).after(element);
      }
    }
    return element;
  }

  /** Returns the phase that an element gives the modes of a class: u(g x) = exp(i phase) u(x). */
  public double phase(SymmetryClass modes, int element) {
    return Math.PI
        * (modes.isComplex()
            ? element * modes.angle() / Math.PI
            : (Integer.bitCount(element & modes.odd()) + (modes.angle() == 0 ? 0 : element)) % 2);
  }

  /** Returns the number of the element that takes the fundamental domain to where a point lies. */
  public int elementAt(double[] point) {
    double[] offset = Vectors.step(point, -1, center);
    int element = 0;
    for (int mirror = 0; mirror < mirrors.size(); mirror++) {
      element |= Vectors.dot(offset, mirrors.get(mirror)) < 0 ? 1 << mirror : 0;
    }
    return turns == 1 ? element : Math.floorMod((int) Math.floor(sectors(point)), turns);
  }

  /** Returns the angle of a point from the start of the fundamental domain, in sectors. */
  public double sectors(double[] point) {
    return (Math.atan2(point[1] - center[1], point[0] - center[0]) - start) * turns / (2 * Math.PI);
  }

  /** Returns the classes. Of two complex conjugate ones, only the first is listed. */
  public List<SymmetryClass> classes() {
    List<SymmetryClass> classes = new ArrayList<>();
    for (int m = 0; turns > 1 && 2 * m <= turns; m++) {
      classes.add(
          new SymmetryClass("|m| = " + m + " mod " + turns, 0, Math.PI * (2.0 * m / turns)));
    }
    for (int odd = 0; turns == 1 && odd < order(); odd++) {
      StringJoiner label = new StringJoiner(", ");
      for (int mirror = 0; mirror < mirrors.size(); mirror++) {
        label.add(((odd >> mirror & 1) == 1 ? "odd " : "even ") + name(mirrors.get(mirror)));
      }
      classes.add(new SymmetryClass(label.toString(), odd, 0));
    }
    return classes;
  }

  /** Returns the axis that a mirror reverses, or -1 if it is oblique. */
  public static int axis(double[] normal) {
    for (int axis = 0; axis < normal.length; axis++) {
      if (Math.abs(normal[axis]) == 1) {
        return axis;
      }
    }
    return -1;
  }

  /** A mirror is named by the axis that it reverses, or else by the angle of its line. */
  private static String name(double[] normal) {
    if (axis(normal) >= 0) {
      return "in " + "xyz".charAt(axis(normal));
    }
    double degrees = (Math.toDegrees(Math.atan2(normal[1], normal[0])) + 270) % 180;
    return "about " + Words.brief(degrees) + " deg";
  }

  /** Returns a phrase for the log. */
  public String describe() {
    return turns > 1
        ? "one of " + turns + " sectors"
        : "one side of " + Words.count(mirrors.size(), "mirror");
  }
}

package org.eigenloom.solve.adaptive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eigenloom.algebra.ClassPencil;
import org.eigenloom.algebra.EliminationOrder;
import org.eigenloom.analysis.symmetry.Invariance;
import org.eigenloom.analysis.symmetry.Isometry;
import org.eigenloom.analysis.symmetry.Symmetry;
import org.eigenloom.analysis.symmetry.SymmetryClass;
import org.eigenloom.assembly.Discretisation;
import org.eigenloom.assembly.Element;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;

/**
 * The symmetry classes of one round. With mirrors or a rotation, each has matrices of its own on
 * the fundamental domain. On rings and shells that are round, as the problem is, each order about
 * the axis is a part of the same matrices.
 *
 * @param pencils that of each class
 * @param systems the discretisation that each belongs to
 * @param classes what each is
 */
record ClassSystems(
    List<ClassPencil> pencils, List<Discretisation> systems, List<SymmetryClass> classes) {
  /** Takes the discretisation of each class of a symmetry. */
  static ClassSystems of(
      List<Discretisation> systems, Symmetry symmetry, EliminationOrder order, Arena arena) {
    List<int[]> orders = symmetry.order() == 1 ? azimuthalOrders(systems.get(0)) : List.of();
    if (!orders.isEmpty()) {
      return aboutAxis(systems.get(0), orders, arena);
    }
    List<SymmetryClass> classes = symmetry.classes();
    List<ClassPencil> pencils = new ArrayList<>();
    for (Discretisation system : systems) {
      pencils.add(
          ClassPencil.of(system.pencil(), order, classes.get(pencils.size()).isComplex() ? 2 : 1));
    }
    return new ClassSystems(pencils, systems, classes);
  }

  /** Returns those of each patch's functions, or nothing if the problem has no axis. */
  private static List<int[]> azimuthalOrders(Discretisation system) {
    List<Element> elements = system.elements();
    Isometry rotation = elements.get(0).space().rotation();
    if (rotation == null
        || elements.stream().anyMatch(element -> !element.basis().gauge().isStated())
        || !Invariance.holdsForFormulas(system.model(), rotation)) {
      return List.of();
    }
    List<int[]> orders =
        Parallel.map(
            elements, element -> element.space().azimuthalOrders(element.basis().cellBasis()));
    return orders.stream().anyMatch(own -> own.length == 0) ? List.of() : orders;
  }

  private static ClassSystems aboutAxis(Discretisation system, List<int[]> orders, Arena arena) {
    int highest = 0;
    for (int[] own : orders) {
      for (int order : own) {
        highest = Math.max(highest, order);
      }
    }
    List<SymmetryClass> classes = new ArrayList<>();
    for (int m = 0; m <= highest; m++) {
      classes.add(new SymmetryClass("|m| = " + m, 0, 0));
    }
    List<ClassPencil> pencils =
        Parallel.map(
            classes.size(), m -> ClassPencil.of(system.pencil(), withOrder(orders, m), arena));
    return new ClassSystems(pencils, Collections.nCopies(classes.size(), system), classes);
  }

  private static int[][] withOrder(List<int[]> orders, int m) {
    int[][] functions = new int[orders.size()][];
    for (int patch = 0; patch < functions.length; patch++) {
      functions[patch] = Vectors.indices(orders.get(patch), m);
    }
    return functions;
  }
}

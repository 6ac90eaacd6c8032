package org.eigenloom.space;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eigenloom.analysis.symmetry.Isometry;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.pod.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * The space of functions on one patch: its basis, its quadrature, its cost, and how it grows.
 * Assembly and the estimate know a patch through this, through what its basis can do, and through
 * its singular corner if it has one. A space is a cheap view of its patch, and holds no matrices.
 */
public interface PatchSpace {
  /**
   * A part of the patch as an image of the unit box, for integrands that need subdivision.
   *
   * @param map carries a rule on the box to reference coordinates
   * @param points how many Gauss points along each axis come near to integrating a product of modes
   */
  record BoxImage(UnaryOperator<Rule> map, int... points) {}

  /**
   * What takes a patch's place before a solve.
   *
   * @param patches the patch at a sufficient order, or its parts, which have still to be sized
   * @param angular the angular order that all patches about its centre need
   * @param azimuthal their order around the axis
   * @param underResolved whether it needs more angular orders than it can have
   */
  record Sizing(List<Patch> patches, int angular, int azimuthal, boolean underResolved) {
    /** Takes patches that have no angular orders to share. */
    public Sizing(List<Patch> patches) {
      this(patches, 0, 0, false);
    }
  }

  /** What takes a patch's place after a solve. */
  record Refinement(List<Patch> patches, PatchChange change) {}

  /** Returns the patch. */
  Patch patch();

  /** Returns at least the number of functions, without making them. */
  int size();

  /** Returns about how many operations the forms take, over the cube of the size. */
  double assemblyCost();

  /** Returns the functions on the reference cell. */
  CellBasis cellBasis(NetworkChoice networks);

  /** Returns the rule for the interior, in reference coordinates. */
  Rule interior(Fineness fineness);

  /** Returns the rule on the unit box of a face's parameters, as this and another patch see it. */
  Rule face(Fineness fineness, PatchInterface.End own, Patch other, PatchInterface.End opposite);

  /** Returns that rule for a whole side of this patch alone. */
  default Rule side(Fineness fineness, int side) {
    PatchInterface.End end = PatchInterface.End.whole(0, side, patch().cell());
    return face(fineness, end, patch(), end);
  }

  /** Returns the parts that make up the patch. */
  List<BoxImage> boxImages();

  /**
   * Returns how many consecutive points of a rule share a coordinate, and are evaluated together.
   */
  default int pointsPerLayer(Rule interior) {
    return 1;
  }

  /** Returns whether modes are evaluated faster from tables that so many patches share. */
  default boolean sharesTables(int patches) {
    return false;
  }

  /**
   * Adds the volume terms of the basis to the forms' upper triangles, on so many threads at most.
   */
  default void assemble(
      Forms forms, Operator operator, PatchBasis basis, TableCache tables, int threads) {
    VolumeIntegral.of(this, basis.functions(tables), interior(Fineness.SOLVE))
        .addTo(forms, operator, threads);
  }

  /**
   * Returns a rotation that takes the patch to itself, by an angle that is no part of a turn, or
   * null.
   */
  default @Nullable Isometry rotation() {
    return null;
  }

  /**
   * Returns each function's order |m| about the axis of that rotation, or none if they have none.
   */
  default int[] azimuthalOrders(CellBasis basis) {
    return new int[0];
  }

  /** Returns whether the rules converge slowly, because they meet a singularity. */
  boolean hasSingularIntegrands();

  /** Returns at most the wave number, along a reference axis, of any function beyond the basis. */
  default double cutoff(int axis) {
    return 0;
  }

  /** Chooses the orders before a solve, in a layout of so many patches. It never lowers one. */
  Sizing chooseOrders(ResolutionTarget target, int patches);

  /** Returns the patch, or its parts, with more functions, in a layout of so many patches. */
  List<Patch> enlarged(int patches);

  /** Lowers the errors that a solve has shown, by the factors asked for. */
  Refinement refine(RefinementTarget target, PatchSolution modes);
}

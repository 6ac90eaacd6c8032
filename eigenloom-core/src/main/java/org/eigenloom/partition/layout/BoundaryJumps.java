package org.eigenloom.partition.layout;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.formula.Expression;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchSplits;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.problem.model.Side;

/**
 * Grades a mesh towards the corners at which the given boundary values jump. The solution goes as
 * the angle there, which has no finite energy and so can be no corner function.
 */
final class BoundaryJumps {
  /** Values are read at this share of a side from its corner. */
  private static final double NEAR = 1e-9;

  /** They jump if they differ by this share of the largest on those sides. */
  private static final double JUMP = 1e-3;

  /** Each layer leaves this share at the corner. */
  private static final double SHRINK = 0.25;

  /** So many leave an error of about 1e-8 in L2. */
  private static final int LAYERS = 12;

  private record WallEnd(double[] corner, double length, double value, double size) {}

  private BoundaryJumps() {}

  /** Returns the patches, with those at such corners in layers. */
  static List<Patch> graded(List<Patch> patches) {
    List<WallEnd> ends = new ArrayList<>();
    for (Patch patch : patches) {
      // A corner is vertex 0 of its triangles, whose sides 0 and 2 begin there.
      for (int side = 0; side <= 2 && patch.corner() != null; side += 2) {
        if (patch.sides().get(side) instanceof Side.Wall wall && wall.isDirichlet()) {
          double[] along = {side == 0 ? 1 : 0, side == 0 ? 0 : 1};
          Placement placement = patch.placement();
          Expression value = wall.condition().value();
          double[] far = placement.position(Vectors.scaled(0.5, along));
          double near = value.at(placement.position(Vectors.scaled(NEAR, along)));
          ends.add(
              new WallEnd(
                  placement.position(0, 0),
                  Vectors.distance(far, placement.position(0, 0)),
                  near,
                  Math.max(Math.abs(near), Math.abs(value.at(far)))));
        }
      }
    }
    List<Patch> graded = new ArrayList<>();
    for (Patch patch : patches) {
      Patch tip = patch;
      for (int layer = patch.corner() != null && jumps(patch, ends) ? 0 : LAYERS;
          layer < LAYERS;
          layer++) {
        List<Patch> parts = PatchSplits.peel(tip, SHRINK);
        graded.add(parts.get(1));
        tip = parts.get(0);
      }
      graded.add(tip);
    }
    return graded;
  }

  private static boolean jumps(Patch patch, List<WallEnd> ends) {
    double[] corner = patch.placement().position(0, 0);
    List<WallEnd> here =
        ends.stream()
            .filter(end -> Vectors.distance(end.corner, corner) <= NEAR * end.length)
            .toList();
    return here.size() == 2
        && Math.abs(here.get(0).value - here.get(1).value)
            > JUMP * Math.max(here.get(0).size, here.get(1).size);
  }
}

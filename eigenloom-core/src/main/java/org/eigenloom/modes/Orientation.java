package org.eigenloom.modes;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.galerkin.Signs;
import org.eigenloom.linalg.Arena;
import org.eigenloom.linalg.Dense;
import org.eigenloom.linalg.Parallel;
import org.eigenloom.patch.Frame;
import org.eigenloom.patch.Rules;
import org.eigenloom.quadrature.Rule;

/** Applies the sign rule to modes that are given patch by patch. */
public final class Orientation {
  /** Samples in each patch: several for each lobe that its basis can hold. */
  private static final int[] SAMPLES = {64, 200, 600};

  private Orientation() {}

  /** Returns the modes with their signs fixed. */
  public static PatchModes fix(List<Piece> pieces) {
    if (pieces.isEmpty()) {
      return new PatchModes(pieces);
    }
    try (Arena arena = new Arena()) {
      List<Signs.Samples> samples =
          Parallel.map(
              pieces.size(),
              index -> {
                Piece piece = pieces.get(index);
                Frame frame =
                    piece.space().placement().frame(thinned(Rules.SOLVE.interior(piece.patch())));
                return new Signs.Samples(frame.positions(), piece.table(frame, arena));
              });
      double[] angles = Signs.angles(samples, pieces.get(0).count());
      List<Piece> turned = new ArrayList<>();
      for (Piece piece : pieces) {
        Dense coefficients = piece.coefficients(arena);
        Signs.turn(coefficients, angles);
        turned.add(Piece.of(piece.patch(), piece.space(), coefficients));
      }
      return new PatchModes(turned);
    }
  }

  /** Picks points by the golden ratio, which spreads them evenly over a product rule. */
  private static double[][] thinned(Rule rule) {
    int count = SAMPLES[rule.dimension() - 1];
    if (rule.size() <= count) {
      return rule.points();
    }
    double[][] points = new double[rule.dimension()][count];
    for (int i = 0; i < count; i++) {
      int index = (int) (i * 0.6180339887498949 % 1 * rule.size());
      for (int axis = 0; axis < points.length; axis++) {
        points[axis][i] = rule.points()[axis][index];
      }
    }
    return points;
  }
}

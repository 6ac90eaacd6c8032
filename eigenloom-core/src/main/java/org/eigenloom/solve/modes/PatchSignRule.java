package org.eigenloom.solve.modes;

import java.util.ArrayList;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.selection.PatchSpaces;

/** Applies the sign rule to modes that are given patch by patch. */
public final class PatchSignRule {
  /** Samples in each patch: several for each lobe that its basis can hold. */
  private static final int[] SAMPLES = {64, 200, 600};

  private PatchSignRule() {}

  /** Returns the modes with their signs fixed. */
  public static PatchModes apply(List<PatchPiece> pieces) {
    if (pieces.isEmpty()) {
      return new PatchModes(pieces);
    }
    try (Arena arena = new Arena()) {
      List<SignRule.Samples> samples =
          Parallel.map(
              pieces.size(),
              index -> {
                PatchPiece piece = pieces.get(index);
                Frame frame =
                    piece
                        .basis()
                        .placement()
                        .frame(thinned(PatchSpaces.of(piece.patch()).interior(Fineness.SOLVE)));
                return new SignRule.Samples(frame.positions(), piece.table(frame, arena));
              });
      double[] angles = SignRule.angles(samples, pieces.get(0).count());
      List<PatchPiece> turned = new ArrayList<>();
      for (PatchPiece piece : pieces) {
        Dense coefficients = piece.coefficients(arena);
        SignRule.turn(coefficients, angles);
        turned.add(PatchPiece.of(piece.patch(), piece.basis(), coefficients));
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

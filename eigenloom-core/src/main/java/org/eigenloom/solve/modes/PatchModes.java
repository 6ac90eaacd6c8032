package org.eigenloom.solve.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eigenloom.algebra.Eigenpairs;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Parallel;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.PointLocator;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;
import org.eigenloom.space.Fineness;
import org.eigenloom.space.selection.PatchSpaces;
import org.jspecify.annotations.Nullable;

/**
 * Eigenfunctions that are given patch by patch. On an interface, the earlier patch gives the value.
 */
public final class PatchModes implements Modes {
  /** So many points are evaluated at once, which bounds the tables. */
  private static final int TILE = 1024;

  private final List<PatchPiece> pieces;
  private volatile @Nullable List<PointLocator> locators;

  /** Takes the pieces, of which there are none if no state exists. */
  public PatchModes(List<PatchPiece> pieces) {
    this.pieces = List.copyOf(pieces);
  }

  /** Returns the pieces. */
  public List<PatchPiece> pieces() {
    return pieces;
  }

  @Override
  public int count() {
    return pieces.isEmpty() ? 0 : pieces.get(0).count();
  }

  @Override
  public Modes select(int... indices) {
    if (Arrays.equals(indices, Eigenpairs.run(0, count()))) {
      return this;
    }
    List<PatchPiece> chosen = new ArrayList<>();
    for (PatchPiece piece : pieces) {
      int rows = piece.basis().size();
      double[] real = Vectors.columns(piece.real(), rows, count(), indices);
      double[] imaginary = Vectors.columns(piece.imaginary(), rows, count(), indices);
      chosen.add(new PatchPiece(piece.patch(), piece.basis(), real, imaginary));
    }
    return new PatchModes(chosen);
  }

  private Values blank(int dimension, int points) {
    boolean complex = !pieces.isEmpty() && pieces.get(0).imaginary().length > 0;
    int blocks = (dimension + 1) * (pieces.isEmpty() ? 1 : pieces.get(0).basis().components());
    return new Values(
        new double[blocks][count()][points],
        complex ? new double[blocks][count()][points] : new double[0][][],
        new boolean[points]);
  }

  @Override
  public Values evaluate(double[][] points) {
    int total = points[0].length;
    Values values = blank(points.length, total);
    List<PointLocator> finders = locators();
    double[][] references = new double[total][];
    int[] owners = new int[total];
    Parallel.forEach(
        (total + TILE - 1) / TILE,
        tile -> {
          for (int i = tile * TILE; i < Math.min(total, (tile + 1) * TILE); i++) {
            double[] point = Vectors.point(points, i);
            for (int piece = 0; piece < pieces.size() && !values.inside()[i]; piece++) {
              double[] found = finders.get(piece).findRegular(point);
              if (found != null) {
                references[i] = found;
                owners[i] = piece;
                values.inside()[i] = true;
              }
            }
          }
        });
    List<int[]> groups = groups(owners, values.inside());
    Parallel.forEach(
        groups.size(),
        index -> {
          int[] group = groups.get(index);
          double[][] chosen = new double[group.length][];
          for (int i = 0; i < group.length; i++) {
            chosen[i] = references[group[i]];
          }
          PatchPiece piece = pieces.get(owners[group[0]]);
          Frame frame = piece.basis().placement().frame(Vectors.byAxis(chosen));
          fill(piece, frame, group, values);
          if (piece.patch().has(Side.Pole.class) || piece.patch().has(Side.Collapsed.class)) {
            extrapolate(values.real(), frame, points, group);
            extrapolate(values.imaginary(), frame, points, group);
          }
        });
    return values;
  }

  private List<PointLocator> locators() {
    List<PointLocator> known = locators;
    if (known == null) {
      known = new ArrayList<>();
      for (PatchPiece piece : pieces) {
        known.add(new PointLocator(piece.patch()));
      }
      locators = known;
    }
    return known;
  }

  /** Returns the indices of the points inside, in tiles that each lie in one piece. */
  private List<int[]> groups(int[] owners, boolean[] inside) {
    int[] counts = new int[pieces.size()];
    for (int i = 0; i < owners.length; i++) {
      counts[owners[i]] += inside[i] ? 1 : 0;
    }
    List<int[]> groups = new ArrayList<>();
    int[][] open = new int[pieces.size()][0];
    int[] filled = new int[pieces.size()];
    for (int i = 0; i < owners.length; i++) {
      int piece = owners[i];
      if (inside[i]) {
        if (filled[piece] % TILE == 0) {
          open[piece] = new int[Math.min(TILE, counts[piece] - filled[piece])];
          groups.add(open[piece]);
        }
        open[piece][filled[piece]++ % TILE] = i;
      }
    }
    return groups;
  }

  private static void fill(PatchPiece piece, Frame frame, int[] places, Values values) {
    try (Arena arena = new Arena()) {
      Dense table = piece.table(frame, arena);
      scatter(table.real(), places, values.real());
      Matrix imaginary = table.imaginary();
      if (imaginary != null) {
        scatter(imaginary, places, values.imaginary());
      }
    }
  }

  private static void scatter(Matrix table, int[] places, double[][][] target) {
    double[] column = new double[table.rows()];
    for (int mode = 0; mode < table.columns(); mode++) {
      table.read(mode, column);
      for (int order = 0; order < target.length; order++) {
        for (int i = 0; i < places.length; i++) {
          target[order][mode][places[i]] = column[order * places.length + i];
        }
      }
    }
  }

  /** Carries values from the moved points back to those that were asked for. */
  private static void extrapolate(
      double[][][] values, Frame frame, double[][] points, int[] places) {
    int components = values.length / (points.length + 1);
    for (int block = components; block < values.length; block++) {
      int axis = block / components - 1;
      for (int mode = 0; mode < values[0].length; mode++) {
        for (int i = 0; i < places.length; i++) {
          values[block % components][mode][places[i]] +=
              values[block][mode][places[i]]
                  * (points[axis][places[i]] - frame.positions()[axis][i]);
        }
      }
    }
  }

  @Override
  public void integrate(Model model, Consumer<Tile> consumer) {
    for (PatchPiece piece : pieces) {
      Rule rule = PatchSpaces.of(piece.patch()).interior(Fineness.CHECK);
      for (int start = 0; start < rule.size(); start += TILE) {
        Parallel.checkInterrupted();
        Rule part = rule.slice(start, Math.min(rule.size(), start + TILE));
        Frame frame = piece.basis().placement().frame(part.points());
        Values values = blank(frame.dimension(), part.size());
        Arrays.fill(values.inside(), true);
        fill(piece, frame, Eigenpairs.run(0, part.size()), values);
        double[] density = model.scalar(piece.patch().material()).at(frame.positions()).density();
        consumer.accept(new Tile(frame.positions(), frame.weigh(part.weights()), density, values));
      }
    }
  }
}

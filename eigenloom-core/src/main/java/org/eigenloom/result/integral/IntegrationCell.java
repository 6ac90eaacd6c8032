package org.eigenloom.result.integral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.partition.patch.Molecular;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.PatchModes;
import org.eigenloom.solve.modes.PatchPiece;
import org.eigenloom.space.PatchBasis;

/** A part of the domain on which the modes are smooth, as an image of the unit box. */
sealed interface IntegrationCell {
  /** Points of the box in space, with the volume that the map gives a unit volume at each. */
  record Image(double[][] positions, double[] volumes) {}

  /** Maps points of the box, given as {@code [axis][index]}. */
  Image map(double[][] points);

  /** Returns the modes at points of the box, one column each. */
  Dense values(double[][] points, Arena arena);

  /** Returns how many Gauss points along an axis come near to integrating a product of modes. */
  int points(int axis);

  /** Returns the region whose density holds here, or -1. */
  int material();

  /** Returns the parts that make up the domain of some modes. */
  static List<IntegrationCell> of(Modes modes, Model model) {
    if (modes instanceof PatchModes patches) {
      for (PatchPiece piece : patches.pieces()) {
        if (piece.patch().placement().chart() instanceof Molecular molecule) {
          return IntStream.range(0, molecule.centers().length)
              .<IntegrationCell>mapToObj(
                  center -> new OfAtom(modes, piece.patch().resolution(), molecule, center))
              .toList();
        }
      }
      return patches.pieces().stream().<IntegrationCell>map(OfPiece::new).toList();
    }
    ModeSupport habitat =
        ModeSupport.of(modes, model, 0.1).stream().reduce(ModeSupport::with).orElseThrow();
    return List.of(new Whole(modes, (Extent.Box) model.extent(), habitat));
  }

  /** A patch. A triangle is the square collapsed at vertex 0, where a corner's powers are. */
  record OfPiece(PatchPiece piece) implements IntegrationCell {
    @Override
    public Image map(double[][] points) {
      Frame frame = frame(points);
      boolean triangle = piece.patch().cell() == Cell.TRIANGLE;
      return new Image(frame.positions(), triangle ? frame.weigh(points[0]) : frame.volumes());
    }

    @Override
    public Dense values(double[][] points, Arena arena) {
      PatchBasis space = piece.basis();
      if (space.enrichment() == null && piece.patch().cell() != Cell.TRIANGLE) {
        // Without gradients, which would take most of the time.
        Matrix columns = PatchBasis.sideBySide(piece.coefficients(arena), arena);
        Matrix plain = space.cellBasis().combine(points, columns, false, null, arena);
        Blas.scaleRows(space.envelope(points)[0], plain, plain);
        int modes = piece.count();
        return new Dense(
            plain.columnBlock(0, modes),
            plain.columns() == modes ? null : plain.columnBlock(modes, modes));
      }
      Dense table = piece.table(frame(points), arena);
      Matrix imaginary = table.imaginary();
      int count = points[0].length;
      return new Dense(
          table.real().rowBlock(0, count), imaginary == null ? null : imaginary.rowBlock(0, count));
    }

    @Override
    public int points(int axis) {
      Resolution resolution = piece.patch().resolution();
      if (!piece.patch().cell().isRound() || axis == 0) {
        return resolution.order() + 4;
      }
      return (axis + 1 == piece.patch().cell().dimension() ? 3 : 2) * resolution.angular() + 10;
    }

    @Override
    public int material() {
      return piece.patch().material();
    }

    private Frame frame(double[][] points) {
      if (piece.patch().cell() != Cell.TRIANGLE) {
        return piece.basis().placement().frame(points);
      }
      double[][] reference = new double[2][points[0].length];
      for (int i = 0; i < points[0].length; i++) {
        reference[0][i] = points[0][i] * (1 - points[1][i]);
        reference[1][i] = points[0][i] * points[1][i];
      }
      return piece.basis().placement().frame(reference);
    }
  }

  /** One centre's share of a molecule, in spherical coordinates. */
  record OfAtom(Modes modes, Resolution resolution, Molecular molecule, int center)
      implements IntegrationCell {
    @Override
    public Image map(double[][] points) {
      double[] ones = Vectors.filled(points[0].length, 1);
      Rule rule = molecule.around(center, new Rule(points, ones));
      return new Image(rule.points(), rule.weights());
    }

    @Override
    public Dense values(double[][] points, Arena arena) {
      Modes.Values values = modes.evaluate(map(points).positions());
      return new Dense(
          columns(values.real()[0], arena),
          values.imaginary().length == 0 ? null : columns(values.imaginary()[0], arena));
    }

    @Override
    public int points(int axis) {
      return axis == 0 ? 3 * resolution.order() + 6 : (axis + 2) * resolution.angular() + 8;
    }

    @Override
    public int material() {
      return -1;
    }
  }

  private static Matrix columns(double[][] values, Arena arena) {
    Matrix table = arena.blank(values[0].length, values.length);
    for (int mode = 0; mode < values.length; mode++) {
      table.write(mode, values[mode]);
    }
    return table;
  }

  /** A whole box. Along an infinite axis, a tangent spreads the points over the modes' habitat. */
  record Whole(Modes modes, Extent.Box box, ModeSupport habitat) implements IntegrationCell {
    @Override
    public Image map(double[][] points) {
      Image image =
          new Image(new double[points.length][points[0].length], new double[points[0].length]);
      Arrays.fill(image.volumes(), 1);
      for (int axis = 0; axis < points.length; axis++) {
        double width = habitat.high()[axis] - habitat.low()[axis];
        double middle = habitat.low()[axis] + width / 2;
        double length = box.high()[axis] - box.low()[axis];
        double first = Math.atan((box.low()[axis] - middle) / width);
        double sweep = Math.atan((box.high()[axis] - middle) / width) - first;
        for (int i = 0; i < points[0].length; i++) {
          double tangent = Math.tan(first + sweep * points[axis][i]);
          boolean finite = Double.isFinite(length);
          image.positions()[axis][i] =
              finite ? box.low()[axis] + length * points[axis][i] : middle + width * tangent;
          image.volumes()[i] *= finite ? length : width * sweep * (1 + tangent * tangent);
        }
      }
      return image;
    }

    @Override
    public Dense values(double[][] points, Arena arena) {
      return Dense.of(columns(modes.evaluate(map(points).positions()).real()[0], arena));
    }

    @Override
    public int points(int axis) {
      return box.dimension() == 3 ? 20 : 32;
    }

    @Override
    public int material() {
      return -1;
    }
  }
}

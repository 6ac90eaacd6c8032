package org.eigenloom.result.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.patch.Frame;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.modes.Modes;
import org.eigenloom.solve.modes.PatchModes;
import org.eigenloom.solve.modes.PatchPiece;
import org.eigenloom.solve.modes.ProductModes;
import org.eigenloom.space.PatchSpace;
import org.eigenloom.space.selection.PatchSpaces;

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
      List<IntegrationCell> cells = new ArrayList<>();
      for (PatchPiece piece : patches.pieces()) {
        PatchSpaces.of(piece.patch())
            .boxImages()
            .forEach(image -> cells.add(new OfPiece(piece, image)));
      }
      return cells;
    }
    if (modes instanceof ProductModes products) {
      return OfWindow.parts(products, products.window(model.extent().axes()));
    }
    ModeSupport support =
        ModeSupport.of(modes, model, 0.1).stream().reduce(ModeSupport::with).orElseThrow();
    return List.of(new OfBox(modes, (Extent.Box) model.extent(), support));
  }

  /** A patch, or one of the parts that its space divides it into. */
  record OfPiece(PatchPiece piece, PatchSpace.BoxImage part) implements IntegrationCell {
    @Override
    public Image map(double[][] points) {
      Rule rule = reference(points);
      Frame frame = piece.patch().placement().frame(rule.points());
      return new Image(frame.positions(), frame.weigh(rule.weights()));
    }

    @Override
    public Dense values(double[][] points, Arena arena) {
      return piece.values(reference(points).points(), arena);
    }

    @Override
    public int points(int axis) {
      return part.points()[axis];
    }

    @Override
    public int material() {
      return piece.patch().material();
    }

    private Rule reference(double[][] points) {
      return part.map().apply(new Rule(points, Vectors.filled(points[0].length, 1)));
    }
  }

  /** A part of the window of a sum of products, from one corner across to another. */
  record OfWindow(ProductModes modes, double[] corner, double[] diagonal)
      implements IntegrationCell {
    /** Parts a window at the origin, where formulas tend to be singular and digits are needed. */
    static List<IntegrationCell> parts(ProductModes modes, Extent.Box window) {
      List<IntegrationCell> parts = new ArrayList<>();
      double[] corner = new double[window.dimension()];
      Arrays.setAll(corner, axis -> Math.max(window.low()[axis], Math.min(window.high()[axis], 0)));
      for (int vertex = 0; vertex < 1 << corner.length; vertex++) {
        double[] diagonal = new double[corner.length];
        for (int axis = 0; axis < corner.length; axis++) {
          diagonal[axis] = window.position(2 * axis + (vertex >> axis & 1)) - corner[axis];
        }
        if (Arrays.stream(diagonal).allMatch(side -> side != 0)) {
          parts.add(new OfWindow(modes, corner, diagonal));
        }
      }
      return parts;
    }

    @Override
    public Image map(double[][] points) {
      double[][] positions = new double[points.length][];
      double volume = 1;
      for (int axis = 0; axis < positions.length; axis++) {
        positions[axis] =
            Vectors.step(
                Vectors.filled(points[0].length, corner[axis]), diagonal[axis], points[axis]);
        volume *= Math.abs(diagonal[axis]);
      }
      return new Image(positions, Vectors.filled(points[0].length, volume));
    }

    @Override
    public Dense values(double[][] points, Arena arena) {
      return modes.values(map(points).positions(), arena);
    }

    @Override
    public int points(int axis) {
      return Math.min(
          modes.axes().get(axis).network().basis().size(), corner.length == 3 ? 20 : 48);
    }

    @Override
    public int material() {
      return -1;
    }
  }

  /** A whole box. Along an infinite axis, a tangent spreads the points over the modes' support. */
  record OfBox(Modes modes, Extent.Box box, ModeSupport support) implements IntegrationCell {
    @Override
    public Image map(double[][] points) {
      Image image =
          new Image(new double[points.length][points[0].length], new double[points[0].length]);
      Arrays.fill(image.volumes(), 1);
      for (int axis = 0; axis < points.length; axis++) {
        double width = support.high()[axis] - support.low()[axis];
        double middle = support.low()[axis] + width / 2;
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
      return modes.values(map(points).positions(), arena);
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

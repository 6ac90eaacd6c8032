package org.eigenloom.io.saved;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eigenloom.partition.corner.CornerPowers;
import org.eigenloom.partition.mesh.BlendingChart;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Chart;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.Nuclei;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.partition.patch.SingularPoints;
import org.eigenloom.partition.patch.SphericalChart;
import org.eigenloom.problem.model.Model;
import org.eigenloom.problem.model.Side;

/** The geometry and the quadrature of a patch in the manifest. */
final class PatchSchema {
  /** Far above any order in use, by dimension; it bounds the size of a rule. */
  static final int[] MOST_ORDER = {400, 200, 100};

  private static final int MOST_LOGARITHMS = 32;

  private static final int MOST_CENTERS = 1000;

  private PatchSchema() {}

  /** The names are part of the format, and the fixtures of each version hold them. */
  static String name(Cell cell) {
    return cell.name().toLowerCase(Locale.ROOT);
  }

  static Cell cell(ManifestFields fields) {
    for (Cell cell : Cell.values()) {
      if (name(cell).equals(fields.text("cell"))) {
        return cell;
      }
    }
    throw fields.wrong("cell");
  }

  static ManifestDraft write(Patch patch) {
    List<ManifestDraft> sides = patch.sides().stream().map(PatchSchema::write).toList();
    List<ManifestDraft> axes = new ArrayList<>();
    for (int gradingDepth : patch.gradingDepth()) {
      axes.add(new ManifestDraft().whole("lean", gradingDepth));
    }
    Placement placement = patch.placement();
    Resolution resolution = patch.resolution();
    if (patch.singularPoints() != null
        && !(patch.singularPoints() instanceof Nuclei)
        && patch.corner() == null) {
      throw new IllegalStateException("The format has no place for " + patch.singularPoints());
    }
    ManifestDraft chart =
        patch.singularPoints() instanceof Nuclei nuclei ? write(nuclei) : write(placement.chart());
    ManifestDraft draft = new ManifestDraft().text("cell", name(patch.cell()));
    draft.table("chart", chart).rows("vertices", placement.vertices());
    draft.tables("sides", sides).tables("axes", axes).whole("region", patch.material() + 1L);
    draft.whole("order", resolution.order()).whole("angular_order", resolution.angular());
    draft.whole("extra_points", resolution.extraPoints());
    Corner corner = patch.corner();
    return corner == null ? draft : draft.table("corner", write(corner));
  }

  static Patch read(ManifestFields fields, Model model) {
    Cell cell = cell(fields);
    int d = model.dimension();
    fields.require(
        cell.dimension() == d && (cell == Cell.TRIANGLE || !fields.has("corner")), "cell");
    List<Side> sides =
        fields.tables("sides", cell.sides()).stream().map(PatchSchema::side).toList();
    int[] gradingDepth = new int[d];
    List<ManifestFields> axes = fields.tables("axes", d);
    for (int axis = 0; axis < d; axis++) {
      gradingDepth[axis] = axes.get(axis).whole("lean", -Integer.MAX_VALUE, Integer.MAX_VALUE);
    }
    int most = MOST_ORDER[d - 1];
    ManifestFields chart = fields.table("chart");
    boolean molecular = chart.text("kind").equals("molecular") && d == 3;
    Chart map = molecular ? new Chart.Identity() : chart(chart, d);
    double[][] vertices = fields.rows("vertices", cell == Cell.TRIANGLE ? 3 : 1 << d, d);
    Placement placement = new Placement(cell, map, vertices);
    int material = fields.whole("region", 0, model.regions().size()) - 1;
    SingularPoints points =
        molecular ? nuclei(chart) : fields.has("corner") ? corner(fields.table("corner")) : null;
    int order = fields.whole("order", 0, most);
    int angular = fields.whole("angular_order", 0, most);
    Resolution resolution = new Resolution(order, angular, fields.whole("extra_points", 0, most));
    return new Patch(placement, sides, material, points, resolution, gradingDepth);
  }

  private static ManifestDraft write(Side side) {
    if (side instanceof Side.Singular singular) {
      return ManifestDraft.of("singular")
          .real("exponent", singular.exponent())
          .real("power", singular.power())
          .flag("critical", singular.critical());
    }
    String regular = side instanceof Side.Collapsed ? "collapsed" : "plain";
    return ManifestDraft.of(side instanceof Side.Pole ? "pole" : regular);
  }

  private static Side side(ManifestFields fields) {
    return switch (fields.text("kind")) {
      case "plain" -> new Side.Open();
      case "pole" -> new Side.Pole();
      case "collapsed" -> new Side.Collapsed();
      case "singular" -> {
        fields.require(fields.finite("power") > -1, "power");
        yield new Side.Singular(
            fields.finite("exponent"), fields.finite("power"), fields.flag("critical"));
      }
      default -> throw fields.wrong("kind");
    };
  }

  /** The format keeps the nuclei of a patch in the place of its chart, which is the identity. */
  private static ManifestDraft write(Nuclei nuclei) {
    return ManifestDraft.of("molecular")
        .rows("centers", nuclei.centers())
        .real("scale", nuclei.scale())
        .real("rate", nuclei.rate())
        .real("reach", nuclei.reach());
  }

  private static Nuclei nuclei(ManifestFields fields) {
    double[][] centers = fields.rows("centers", ManifestFields.ANY, 3);
    fields.require(centers.length > 0 && centers.length <= MOST_CENTERS, "centers");
    return new Nuclei(
        centers, fields.finite("scale"), fields.finite("rate"), fields.finite("reach"));
  }

  private static ManifestDraft write(Chart chart) {
    if (chart instanceof SphericalChart round) {
      return ManifestDraft.of(round.prolate() ? "prolate" : "polar")
          .reals("center", round.center())
          .reals("matrix", round.axes())
          .reals("drift", round.drift());
    }

    if (chart instanceof BlendingChart blend) {
      return ManifestDraft.of("blend")
          .rows("corners", blend.corners())
          .rows("bows", blend.bows())
          .rows("roots", blend.roots());
    }
    if (chart instanceof Chart.Identity) {
      return ManifestDraft.of("identity");
    }
    throw new IllegalStateException("The format has no place for " + chart.getClass());
  }

  private static Chart chart(ManifestFields fields, int d) {
    String kind = fields.text("kind");
    if (kind.equals("identity")) {
      return new Chart.Identity();
    }

    if (kind.equals("blend") && d == 2) {
      double[][] corners = fields.rows("corners", ManifestFields.ANY, 2);
      fields.require(corners.length == 3 || corners.length == 4, "corners");
      double[][] roots = fields.rows("roots", 2, ManifestFields.ANY);
      for (double[] root : roots) {
        fields.require(root.length == 0 || root.length == 2, "roots");
      }
      return new BlendingChart(
          corners, fields.rows("bows", corners.length, ManifestFields.ANY), roots);
    }
    boolean prolate = kind.equals("prolate") && d == 3;
    fields.require(prolate || (kind.equals("polar") && d > 1), "kind");
    double[] center = fields.finites("center", d);
    double[] axes = fields.finites("matrix", d * d);
    return new SphericalChart(center, axes, fields.finites("drift", d), prolate);
  }

  private static ManifestDraft write(Corner corner) {
    if (corner instanceof CornerPowers powers) {
      return ManifestDraft.of("powers")
          .real("exponent", powers.exponent())
          .reals("matrix", powers.frame())
          .rows("terms", powers.terms());
    }
    throw new IllegalStateException("The format has no place for " + corner.getClass());
  }

  private static Corner corner(ManifestFields fields) {
    fields.require(fields.text("kind").equals("powers"), "kind");
    fields.require(fields.real("exponent") > 0, "exponent");
    double[][] terms = fields.rows("terms", ManifestFields.ANY, 5);
    for (double[] term : terms) {
      fields.require(term[2] <= MOST_LOGARITHMS, "terms");
    }
    return new CornerPowers(fields.real("exponent"), fields.finites("matrix", 4), terms);
  }
}

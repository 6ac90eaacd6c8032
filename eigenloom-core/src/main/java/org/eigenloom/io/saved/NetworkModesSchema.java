package org.eigenloom.io.saved;

import java.util.List;
import org.eigenloom.problem.model.Extent;
import org.eigenloom.problem.model.Model;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.solve.modes.NetworkModes;
import org.eigenloom.space.global.BoxQuadrature;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.global.InputScaling;
import org.eigenloom.space.network.Network;

/** Eigenfunctions that one network gives on a whole box, in the manifest. */
final class NetworkModesSchema {
  /** What a problem file may ask for along one axis. */
  private static final int MOST_POINTS = 400;

  /** On a line, a panel's default is a little over a point for each feature. */
  private static final int MOST_PANEL_POINTS = 2 * MethodSettings.MOST_NEURONS;

  private NetworkModesSchema() {}

  static ManifestDraft write(NetworkModes modes, ArrayStore.Sink numbers) {
    return new ManifestDraft()
        .reals("low", modes.box().low())
        .reals("high", modes.box().high())
        .reals("center", modes.scaling().center())
        .reals("lengths", modes.scaling().lengths())
        .table("network", NetworkSchema.write(modes.network(), numbers))
        .tables("envelopes", modes.envelopes().stream().map(NetworkModesSchema::write).toList())
        .table("weights", numbers.add(modes.weights()))
        .table("quadrature", write(modes.grid()));
  }

  static NetworkModes read(
      ManifestFields fields, Model model, int count, ArrayStore.Source numbers) {
    int d = model.dimension();
    Network network = NetworkSchema.read(fields.table("network"), d, numbers);
    List<Envelope> envelopes = envelopes(fields, "envelopes", d);
    fields.require(!envelopes.isEmpty() && !model.isComplex(), "envelopes");
    Extent.Box box = new Extent.Box(fields.reals("low", d), fields.reals("high", d));
    BoxQuadrature grid = grid(fields.table("quadrature"), d);
    var scaling = new InputScaling(fields.finites("center", d), fields.finites("lengths", d));
    long size = (long) network.width() * envelopes.size() * count;
    double[] weights = numbers.take(fields, "weights", size);
    return new NetworkModes(box, grid, scaling, network, envelopes, weights);
  }

  private static ManifestDraft write(Envelope envelope) {
    if (envelope instanceof Envelope.WallFactor wall) {
      return ManifestDraft.of("wall")
          .whole("axis", wall.axis())
          .real("position", wall.position())
          .real("length", wall.length());
    }
    if (envelope instanceof Envelope.Gaussian gaussian) {
      return ManifestDraft.of("gaussian")
          .reals("center", gaussian.center())
          .reals("widths", gaussian.widths());
    }
    if (envelope instanceof Envelope.Exponential exponential) {
      return ManifestDraft.of("exponential")
          .reals("center", exponential.center())
          .real("rate", exponential.rate());
    }
    List<Envelope> factors = ((Envelope.Product) envelope).factors();
    return ManifestDraft.of("product")
        .tables("factors", factors.stream().map(NetworkModesSchema::write).toList());
  }

  private static List<Envelope> envelopes(ManifestFields fields, String key, int d) {
    return fields.tables(key, ManifestFields.ANY).stream().map(each -> envelope(each, d)).toList();
  }

  private static Envelope envelope(ManifestFields fields, int d) {
    return switch (fields.text("kind")) {
      case "wall" ->
          new Envelope.WallFactor(
              fields.whole("axis", 0, d - 1), fields.finite("position"), fields.finite("length"));
      case "gaussian" ->
          new Envelope.Gaussian(fields.finites("center", d), fields.reals("widths", d));
      case "exponential" ->
          new Envelope.Exponential(fields.finites("center", d), fields.finite("rate"));
      case "product" -> new Envelope.Product(envelopes(fields, "factors", d));
      default -> throw fields.wrong("kind");
    };
  }

  private static ManifestDraft write(BoxQuadrature grid) {
    if (grid instanceof BoxQuadrature.Panels panels) {
      return ManifestDraft.of("panels")
          .reals("edges", panels.edges())
          .whole("points", panels.points());
    }
    if (grid instanceof BoxQuadrature.Hermite hermite) {
      return ManifestDraft.of("hermite")
          .real("center", hermite.center())
          .real("width", hermite.width())
          .whole("points", hermite.points());
    }
    if (grid instanceof BoxQuadrature.Polar polar) {
      return ManifestDraft.of("polar")
          .reals("center", polar.center())
          .table("radii", write(polar.radii()))
          .whole("points", polar.angles());
    }
    if (grid instanceof BoxQuadrature.Star star) {
      return ManifestDraft.of("star")
          .reals("center", star.center())
          .reals("low", star.low())
          .reals("high", star.high())
          .table("radii", write(star.radii()))
          .whole("points", star.across());
    }
    List<BoxQuadrature> axes = ((BoxQuadrature.Tensor) grid).axes();
    return ManifestDraft.of("tensor")
        .tables("axes", axes.stream().map(NetworkModesSchema::write).toList());
  }

  private static BoxQuadrature grid(ManifestFields fields, int d) {
    String kind = fields.text("kind");
    fields.require(d == 1 || !(kind.equals("panels") || kind.equals("hermite")), "kind");
    return switch (kind) {
      case "panels" -> panels(fields);
      case "hermite" ->
          new BoxQuadrature.Hermite(
              fields.finite("center"), fields.finite("width"), points(fields));
      case "polar" ->
          new BoxQuadrature.Polar(
              fields.finites("center", d), panels(fields.table("radii")), points(fields));
      case "star" ->
          new BoxQuadrature.Star(
              fields.finites("center", d),
              fields.finites("low", d),
              fields.finites("high", d),
              panels(fields.table("radii")),
              points(fields));
      case "tensor" ->
          new BoxQuadrature.Tensor(
              fields.tables("axes", d).stream().map(axis -> grid(axis, 1)).toList());
      default -> throw fields.wrong("kind");
    };
  }

  private static BoxQuadrature.Panels panels(ManifestFields fields) {
    double[] edges = fields.finites("edges", ManifestFields.ANY);
    fields.require(edges.length > 1, "edges");
    return new BoxQuadrature.Panels(edges, fields.whole("points", 1, MOST_PANEL_POINTS));
  }

  private static int points(ManifestFields fields) {
    return fields.whole("points", 1, MOST_POINTS);
  }
}

package org.eigenloom.io.saved;

import java.util.List;
import org.eigenloom.basis.Envelope;
import org.eigenloom.method.Expansion;
import org.eigenloom.method.Frame;
import org.eigenloom.method.Grid;
import org.eigenloom.model.Extent;
import org.eigenloom.model.Model;
import org.eigenloom.network.Network;

/** Eigenfunctions that one network gives on a whole box, in the manifest. */
final class ExpansionSchema {
  /** What a problem file may ask for along one axis of a panel. */
  private static final int MOST_POINTS = 400;

  private ExpansionSchema() {}

  static Draft write(Expansion modes, Numbers.Sink numbers) {
    return new Draft()
        .reals("low", modes.box().low())
        .reals("high", modes.box().high())
        .reals("center", modes.frame().center())
        .reals("lengths", modes.frame().lengths())
        .table("network", NetworkSchema.write(modes.network(), numbers))
        .tables("envelopes", modes.envelopes().stream().map(ExpansionSchema::write).toList())
        .table("weights", numbers.add(modes.weights()))
        .table("quadrature", write(modes.grid()));
  }

  static Expansion read(Fields fields, Model model, int count, Numbers.Source numbers) {
    int d = model.dimension();
    Network network = NetworkSchema.read(fields.table("network"), d, numbers);
    List<Envelope> envelopes = envelopes(fields, "envelopes", d);
    fields.require(!envelopes.isEmpty() && !model.isComplex(), "envelopes");
    return new Expansion(
        new Extent.Box(fields.reals("low", d), fields.reals("high", d)),
        grid(fields.table("quadrature"), d),
        new Frame(fields.finites("center", d), fields.finites("lengths", d)),
        network,
        envelopes,
        numbers.take(fields, "weights", (long) network.width() * envelopes.size() * count));
  }

  private static Draft write(Envelope envelope) {
    if (envelope instanceof Envelope.Wall wall) {
      return Draft.of("wall")
          .whole("axis", wall.axis())
          .real("position", wall.position())
          .real("length", wall.length());
    }
    if (envelope instanceof Envelope.Gaussian gaussian) {
      return Draft.of("gaussian")
          .reals("center", gaussian.center())
          .reals("widths", gaussian.widths());
    }
    if (envelope instanceof Envelope.Exponential exponential) {
      return Draft.of("exponential")
          .reals("center", exponential.center())
          .real("rate", exponential.rate());
    }
    List<Envelope> factors = ((Envelope.Product) envelope).factors();
    return Draft.of("product")
        .tables("factors", factors.stream().map(ExpansionSchema::write).toList());
  }

  private static List<Envelope> envelopes(Fields fields, String key, int d) {
    return fields.tables(key, Fields.ANY).stream().map(each -> envelope(each, d)).toList();
  }

  private static Envelope envelope(Fields fields, int d) {
    return switch (fields.text("kind")) {
      case "wall" ->
          new Envelope.Wall(
              fields.whole("axis", 0, d - 1), fields.finite("position"), fields.finite("length"));
      case "gaussian" ->
          new Envelope.Gaussian(fields.finites("center", d), fields.reals("widths", d));
      case "exponential" ->
          new Envelope.Exponential(fields.finites("center", d), fields.finite("rate"));
      case "product" -> new Envelope.Product(envelopes(fields, "factors", d));
      default -> throw fields.wrong("kind");
    };
  }

  private static Draft write(Grid grid) {
    if (grid instanceof Grid.Panels panels) {
      return Draft.of("panels").reals("edges", panels.edges()).whole("points", panels.points());
    }
    if (grid instanceof Grid.Hermite hermite) {
      return Draft.of("hermite")
          .real("center", hermite.center())
          .real("width", hermite.width())
          .whole("points", hermite.points());
    }
    if (grid instanceof Grid.Polar polar) {
      return Draft.of("polar")
          .reals("center", polar.center())
          .table("radii", write(polar.radii()))
          .whole("points", polar.angles());
    }
    if (grid instanceof Grid.Star star) {
      return Draft.of("star")
          .reals("center", star.center())
          .reals("low", star.low())
          .reals("high", star.high())
          .table("radii", write(star.radii()))
          .whole("points", star.across());
    }
    List<Grid> axes = ((Grid.Tensor) grid).axes();
    return Draft.of("tensor").tables("axes", axes.stream().map(ExpansionSchema::write).toList());
  }

  private static Grid grid(Fields fields, int d) {
    String kind = fields.text("kind");
    fields.require(d == 1 || !(kind.equals("panels") || kind.equals("hermite")), "kind");
    return switch (kind) {
      case "panels" -> panels(fields);
      case "hermite" ->
          new Grid.Hermite(fields.finite("center"), fields.finite("width"), points(fields));
      case "polar" ->
          new Grid.Polar(
              fields.finites("center", d), panels(fields.table("radii")), points(fields));
      case "star" ->
          new Grid.Star(
              fields.finites("center", d),
              fields.finites("low", d),
              fields.finites("high", d),
              panels(fields.table("radii")),
              points(fields));
      case "tensor" ->
          new Grid.Tensor(fields.tables("axes", d).stream().map(axis -> grid(axis, 1)).toList());
      default -> throw fields.wrong("kind");
    };
  }

  private static Grid.Panels panels(Fields fields) {
    double[] edges = fields.finites("edges", Fields.ANY);
    fields.require(edges.length > 1, "edges");
    return new Grid.Panels(edges, points(fields));
  }

  private static int points(Fields fields) {
    return fields.whole("points", 1, MOST_POINTS);
  }
}

package org.eigenloom.io.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eigenloom.solve.MethodSettings;
import org.eigenloom.solve.MethodSettings.Basis;
import org.eigenloom.solve.MethodSettings.Quadrature;
import org.eigenloom.solve.MethodSettings.QuadratureKind;
import org.eigenloom.solve.MethodSettings.Schedule;
import org.eigenloom.solve.MethodSettings.Shape;
import org.eigenloom.space.global.Envelope;
import org.eigenloom.space.network.Activation;
import org.eigenloom.space.pod.Pod.Indicator;

/** Reads the [method] table. */
final class MethodTable {
  private static final List<String> NETWORK =
      List.of("layers", "features", "m", "activation", "first_layer_scale", "coordinates");
  private static final List<String> TRAINING =
      List.of("learning_rate", "epsilon", "window", "max_epochs");
  private static final List<String> DISCRETISATION =
      List.of(
          "gamma", "indicator", "basis", "quadrature", "points", "angles", "edges", "envelopes");
  private static final List<String> KEYS =
      ProblemKeys.join(NETWORK, ProblemKeys.join(TRAINING, DISCRETISATION));

  private static final List<String> ONLY_FOR_EIGENVALUES =
      List.of("window", "basis", "quadrature", "angles", "edges", "envelopes");

  private static final int MOST_LAYERS = 16;
  private static final int MOST_HIDDEN_NEURONS = 1000;
  private static final int MOST_EPOCHS = 10_000_000;
  private static final int MOST_ENVELOPES = 16;
  private static final int MOST_EDGES = 200;

  /** The finer rules made from this many still have Hermite weights that a double can hold. */
  private static final int MOST_POINTS = 400;

  private MethodTable() {}

  static MethodSettings read(ProblemEntry entry, int dimension, boolean source) {
    ProblemSection table = new ProblemSection(entry, KEYS);
    for (String key : table.keys()) {
      if (source && ONLY_FOR_EIGENVALUES.contains(key)) {
        throw table.fault(key, "A source problem has no such setting. Leave it out.");
      }
    }
    Basis basis = choice(table, "basis", Basis.values()).orElse(Basis.POD);
    for (String key : List.of("gamma", "indicator")) {
      if (basis != Basis.POD && table.has(key)) {
        throw table.fault(
            key, "This is a setting of POD, which this basis does not use. Leave it out.");
      }
    }
    Shape shape = shape(table);
    Optional<Double> rate = table.find("learning_rate").map(ProblemEntry::positive);
    Optional<Double> epsilon = table.find("epsilon").map(MethodTable::notNegative);
    Optional<Integer> window = integer(table, "window", 1, MOST_EPOCHS);
    var schedule =
        new Schedule(rate, epsilon, window, integer(table, "max_epochs", 0, MOST_EPOCHS));
    Optional<Double> gamma = table.find("gamma").map(MethodTable::share);
    Indicator indicator =
        choice(table, "indicator", Indicator.values()).orElse(Indicator.AMPLITUDE);
    Quadrature quadrature = quadrature(table, dimension);
    List<ProblemEntry> stated = list(table, "envelopes", MOST_ENVELOPES);
    List<Envelope> envelopes = stated.stream().map(item -> envelope(item, dimension)).toList();
    return new MethodSettings(shape, schedule, gamma, indicator, basis, quadrature, envelopes);
  }

  private static Shape shape(ProblemSection table) {
    if (table.has("m") && table.has("features")) {
      throw table.fault("m", "M is another name for features. Keep one of the two.");
    }
    List<Integer> layers = integers(list(table, "layers", MOST_LAYERS), 1, MOST_HIDDEN_NEURONS);
    return new Shape(
        table.find("layers").map(stated -> layers),
        integer(table, table.has("m") ? "m" : "features", 1, MethodSettings.MOST_NEURONS),
        choice(table, "activation", Activation.values()).orElse(Activation.SIN),
        table.find("first_layer_scale").map(ProblemEntry::positive),
        table.has("coordinates") && table.get("coordinates").word("scaled", "raw").equals("raw"));
  }

  private static Quadrature quadrature(ProblemSection table, int dimension) {
    Optional<QuadratureKind> kind = choice(table, "quadrature", QuadratureKind.values());
    boolean polar = kind.map(QuadratureKind.POLAR::equals).orElse(table.has("angles"));
    if (table.has("angles") && (!polar || dimension == 1)) {
      throw table.fault(
          "angles", "Only a polar rule in two or three dimensions has angles. Leave them out.");
    }
    if (table.has("edges") && kind.equals(Optional.of(QuadratureKind.HERMITE))) {
      throw table.fault("edges", "A Hermite rule has no panels. Leave the edges out.");
    }
    List<ProblemEntry> points = list(table, "points", polar ? 1 : dimension);
    if (table.has("points") && points.size() != 1) {
      points = table.get("points").items(dimension, "one number, or one for each axis");
    }
    List<Double> edges = new ArrayList<>();
    for (ProblemEntry edge : list(table, "edges", MOST_EDGES)) {
      if (edges.isEmpty() ? edge.number() != 0 : edge.number() <= edges.get(edges.size() - 1)) {
        throw edge.fault("The edges are distances from the center. Start at 0, and let them rise.");
      }
      edges.add(edge.number());
    }
    if (table.has("edges") && edges.size() < 2) {
      throw table.fault("edges", "A panel needs two edges. Write a list such as [0, 1, 4, 16].");
    }
    List<Integer> counts = integers(points, 2, MOST_POINTS);
    return new Quadrature(
        kind, counts, integer(table, "angles", 2, MOST_POINTS), List.copyOf(edges));
  }

  private static Envelope envelope(ProblemEntry entry, int dimension) {
    ProblemSection table = entry.section("width", "rate", "center");
    double[] center = table.center(dimension);
    if (table.has("width") == table.has("rate")) {
      throw entry.fault("Write either { width = w } for a Gaussian or { rate = b } for exp(-b r).");
    }
    if (table.has("rate")) {
      return new Envelope.Exponential(center, table.get("rate").positive());
    }
    List<ProblemEntry> widths =
        table.get("width").itemsOrOne(dimension, "one width, or one for each axis");
    return new Envelope.Gaussian(
        center, widths.stream().mapToDouble(ProblemEntry::positive).toArray());
  }

  private static List<ProblemEntry> list(ProblemSection table, String key, int most) {
    List<ProblemEntry> items = table.list(key);
    if (items.size() > most) {
      throw table.fault(key, "The list has " + items.size() + " items. Give at most " + most + ".");
    }
    return items;
  }

  private static List<Integer> integers(List<ProblemEntry> items, int least, int most) {
    return items.stream().map(item -> item.integer(least, most)).toList();
  }

  private static Optional<Integer> integer(ProblemSection table, String key, int least, int most) {
    return table.find(key).map(entry -> entry.integer(least, most));
  }

  private static <T extends Enum<T>> Optional<T> choice(
      ProblemSection table, String key, T[] values) {
    String[] words = new String[values.length];
    Arrays.setAll(words, i -> values[i].name().toLowerCase(Locale.ROOT));
    return table.find(key).map(entry -> values[List.of(words).indexOf(entry.word(words))]);
  }

  private static double notNegative(ProblemEntry entry) {
    if (entry.number() < 0) {
      throw entry.fault(
          "The value is negative. Give 0 to train for max_epochs, or a number such as 1e-3.");
    }
    return entry.number();
  }

  private static double share(ProblemEntry entry) {
    if (entry.positive() >= 1) {
      throw entry.fault(
          "This is the share that POD discards. Give a number below 1, such as 1e-11.");
    }
    return entry.number();
  }
}

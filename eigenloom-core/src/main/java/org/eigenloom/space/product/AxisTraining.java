package org.eigenloom.space.product;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eigenloom.analysis.axes.AxisWindow;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.HermitianFactor;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.AxisForm;
import org.eigenloom.problem.operator.AxisForm.FormKind;
import org.eigenloom.space.pod.Pod;
import org.jspecify.annotations.Nullable;

/** The network of one axis while its last layer is trained. Its matrices live in an arena. */
final class AxisTraining {
  /** POD drops the share of a network that a steep density makes too small to tell from noise. */
  private static final Pod.RankRule RANK = new Pod.RankRule(Pod.Indicator.AMPLITUDE, 1e-10, false);

  /**
   * The smaller network has this share of the order. Even where the error falls only as 1 / order,
   * the change between the two is then a third of it.
   */
  private static final double SMALLER = 0.75;

  /**
   * By Hadamard's formula a wall costs flux^2 / (2 kappa a), for the rate of decay kappa. This
   * share of the window stands for 1 / (2 kappa), which covers twice over a state that does not
   * decay at all.
   */
  private static final double DECAY_LENGTH = 0.5;

  private final AxisWindow window;
  private final List<AxisForm> forms;
  private final AxisNetwork network;
  private final AxisRule rule;
  private final long seed;
  private final Arena arena;
  private final double[] means;
  private @Nullable AxisTable hidden;
  private @Nullable Dense pod;
  private @Nullable MeanField field;
  private @Nullable Dense lastLayer;
  private double[] levels = {};

  /** The weight of each kind of form in the stiffness, and that of the mass, at the nodes. */
  private record MeanField(Map<FormKind, double[]> stiffness, double[] mass) {}

  /** Begins with all of the axis's weight at one place. */
  AxisTraining(
      AxisWindow window,
      AxisNetwork network,
      AxisRule rule,
      List<AxisForm> forms,
      double center,
      long seed,
      Arena arena) {
    this.window = window;
    this.forms = forms;
    this.network = network;
    this.rule = rule;
    this.seed = seed;
    this.arena = arena;
    int node = Vectors.atOrAfter(network.positions(rule.shares()), center);
    means = new double[forms.size()];
    for (int form = 0; form < means.length; form++) {
      means[form] = forms.get(form).kind() == FormKind.VALUE ? rule.functions()[form][node] : 0;
    }
  }

  /** Returns each form's mean over the functions that are occupied. */
  double[] means() {
    return means;
  }

  /** Returns the levels of the last step. */
  double[] levels() {
    return levels;
  }

  private MeanField meanField(double[] stiffness, double[] mass) {
    double[] density = combined(mass, 1).getOrDefault(FormKind.VALUE, new double[1]);
    double unit = Vectors.largest(density);
    if (!(unit > 0 && Arrays.stream(density).allMatch(value -> value >= 0))) {
      throw new BadInput("equation.density", "The density must be positive inside the domain.");
    }
    return new MeanField(combined(stiffness, 1 / unit), Vectors.scaled(1 / unit, density));
  }

  /**
   * Minimises the trace loss over the last layer, in a mean field with these coefficients of the
   * forms. The minimiser is the field's eigenvectors, whatever descending weights the trace has.
   */
  void step(double[] stiffness, double[] mass) {
    field = meanField(stiffness, mass);
    AxisTable table = Objects.requireNonNull(hidden);
    try (Arena scratch = new Arena()) {
      int size = table.table().columns();
      Dense energy =
          Dense.zeros(
              size,
              size,
              table.table().isComplex() || field.stiffness.containsKey(FormKind.CURRENT),
              scratch);
      for (Map.Entry<FormKind, double[]> part : field.stiffness.entrySet()) {
        energy.add(1, table.matrix(part.getKey(), part.getValue(), scratch));
      }
      HermitianFactor root =
          HermitianFactor.definite(table.matrix(FormKind.VALUE, field.mass, scratch));
      if (root == null) {
        throw new BadInput(
            "equation.density", "The density is too uneven for one network along an axis.");
      }
      lastLayer = root.congruent(energy, energy.isComplex(), arena);
      levels = lastLayer.eigen();
      root.backward(lastLayer);
    }
  }

  private Map<FormKind, double[]> combined(double[] coefficients, double factor) {
    Map<FormKind, double[]> sums = new EnumMap<>(FormKind.class);
    for (int form = 0; form < coefficients.length; form++) {
      if (coefficients[form] != 0) {
        sums.merge(
            forms.get(form).kind(),
            Vectors.scaled(factor * coefficients[form], rule.functions()[form]),
            (one, two) -> Vectors.step(one, 1, two));
      }
    }
    return sums;
  }

  /** Orthonormalises the hidden layer by POD, in the norm of a mean field's mass. */
  void reduce(double[] mass) {
    double[] density = meanField(new double[0], mass).mass;
    double[] shares = AxisTable.shares(rule);
    Matrix features = network.table(shares, arena);
    Matrix samples = arena.blank(density.length, features.columns());
    Blas.scaleRows(
        Vectors.roots(Vectors.product(rule.weights(), density)),
        features.rowBlock(0, density.length),
        samples);
    pod = Dense.of(Pod.of(samples, RANK, arena).weights());
    boolean[] walls = {window.side(0).isRobin(), window.side(1).isRobin()};
    hidden =
        new AxisTable(
            rule, network.withPhase(Dense.of(features).times(pod, arena), shares, arena), walls);
  }

  /** Takes the means over the lowest functions, with a weight for each. */
  void occupy(double[] weights) {
    try (Arena scratch = new Arena()) {
      Dense lowest = Objects.requireNonNull(lastLayer).columnBlock(0, weights.length);
      AxisTable occupied = Objects.requireNonNull(hidden).times(lowest, scratch);
      for (int form = 0; form < means.length; form++) {
        means[form] =
            forms.get(form).kind() == FormKind.SKEW
                ? 0
                : Vectors.dot(
                    weights,
                    occupied
                        .matrix(forms.get(form).kind(), rule.functions()[form], scratch)
                        .diagonal());
      }
    }
  }

  /** Returns the axis as it is trained now. */
  TrainedAxis finish() {
    MeanField last = Objects.requireNonNull(field);
    Dense weights = Objects.requireNonNull(lastLayer);
    AxisTable trained = Objects.requireNonNull(hidden).times(weights, arena);
    double[] potential =
        last.stiffness.getOrDefault(FormKind.VALUE, new double[last.mass.length]).clone();
    for (int i = 0; i < potential.length; i++) {
      potential[i] /= last.mass[i];
    }
    List<AxisMatrix> errors =
        List.of(
            truncation(trained, last, 0), truncation(trained, last, 1), resolution(trained, last));
    return new TrainedAxis(
        AxisFunctions.of(network, Objects.requireNonNull(pod).times(weights, arena)),
        levels,
        AxisMatrix.diagonalOf(levels),
        trained.matrices(forms),
        network.positions(rule.shares()),
        potential,
        errors,
        rule.error());
  }

  private AxisMatrix truncation(AxisTable trained, MeanField last, int end) {
    double[] diffusion = last.stiffness.getOrDefault(FormKind.STIFFNESS, new double[1]);
    double factor =
        window.side(end) instanceof Side.Truncation
            ? DECAY_LENGTH * network.length() * diffusion[end * (diffusion.length - 1)]
            : 0;
    Dense slopes = trained.atEnd(end, 1);
    return AxisMatrix.of(slopes.adjointTimes(slopes, arena)).times(factor);
  }

  /**
   * Returns the form of a function's squared distance, in energy, from a smaller network's span.
   */
  private AxisMatrix resolution(AxisTable trained, MeanField last) {
    AxisNetwork smaller = AxisNetwork.of(window, (int) (SMALLER * window.order()), seed);
    Dense table =
        smaller
            .withPhase(Dense.of(smaller.table(rule.shares(), arena)), rule.shares(), arena)
            .rowBlock(0, last.mass.length);
    Dense overlaps =
        trained
            .values()
            .adjointTimes(
                table.scaledRows(Vectors.product(rule.weights(), last.mass), arena), arena);

    int size = levels.length;
    double[] norms =
        Vectors.roots(
            Vectors.step(
                levels, 1, Vectors.filled(size, levels[Math.min(2, size - 1)] - 2 * levels[0])));
    // POD is real, so a complex span is taken as the real one of [re, -im; im, re].
    int parts = overlaps.isComplex() ? 2 : 1;
    Matrix span = arena.zeros(parts * size, parts * overlaps.columns());
    for (int part = 0; part < parts; part++) {
      span.block(part * size, part * overlaps.columns(), size, overlaps.columns())
          .copyFrom(overlaps.real());
      if (parts == 2) {
        Blas.copy(
            1 - 2 * part,
            overlaps.requireImaginary(),
            Blas.Op.N,
            span.block((1 - part) * size, part * overlaps.columns(), size, overlaps.columns()));
      }
    }
    Blas.scaleRows(Vectors.repeated(norms, parts), span, span);
    Matrix basis = span.times(Pod.of(arena.copy(span), RANK, arena).weights(), arena);
    Matrix rest = arena.zeros(parts * size, size);
    for (int i = 0; i < size; i++) {
      rest.set(i, i, norms[i]);
    }
    Pod.deflate(basis, Vectors.filled(parts * size, 1), rest, arena);
    Dense distance =
        new Dense(rest.rowBlock(0, size), parts == 2 ? rest.rowBlock(size, size) : null);
    return AxisMatrix.of(distance.adjointTimes(distance, arena));
  }
}

package org.eigenloom.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Wells and boxes with known eigenvalues: shifted, stretched, rotated and rescaled. */
final class ClosedForms {
  private static final String[] AXES = {"x", "y", "z"};

  private ClosedForms() {}

  static String open(int d, double diffusion, String potential) {
    StringBuilder text = new StringBuilder("[domain]\n");
    for (int axis = 0; axis < d; axis++) {
      text.append(AXES[axis]).append(" = [-inf, inf]\n");
    }
    return text + "[equation]\ndiffusion = " + diffusion + "\npotential = \"" + potential + "\"\n";
  }

  static String shifted(int axis, double center) {
    return "(" + AXES[axis] + " - (" + center + "))";
  }

  static double[] levels(int count, IntToDoubleFunction level) {
    return IntStream.range(0, count).mapToDouble(level).toArray();
  }

  static double[] sums(double[] first, double[] second) {
    return Arrays.stream(first)
        .flatMap(one -> Arrays.stream(second).map(two -> one + two))
        .toArray();
  }

  static double[] both(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  static Known oscillator(Draw draw, int d, int most, double aspect) {
    double length = draw.scale(1e-3, 1e3);
    double diffusion = draw.scale(0.01, 100);
    int count = draw.whole(1, most);
    double[] center = levels(d, axis -> length * draw.between(-30, 30));
    List<String> terms = new ArrayList<>();
    double[] levels = {0};
    for (double[] row : draw.rotation(d)) {
      double stiffness = diffusion / Math.pow(length, 4) * draw.scale(1, 1.0001 * aspect * aspect);
      List<String> parts = new ArrayList<>();
      for (int axis = 0; axis < d; axis++) {
        parts.add("(" + row[axis] + ")*" + shifted(axis, center[axis]));
      }
      terms.add(stiffness + "*(" + String.join(" + ", parts) + ")^2");
      levels = sums(levels, levels(count, n -> (2 * n + 1) * Math.sqrt(diffusion * stiffness)));
    }
    return Known.of(open(d, diffusion, String.join(" + ", terms)), count, levels);
  }

  static Known box(Draw draw, int d, int most) {
    double size = draw.scale(1e-9, 1e4);
    double diffusion = draw.scale(1e-3, 1e3);
    int count = draw.whole(2, most);
    StringBuilder domain = new StringBuilder("[domain]\n");
    StringBuilder walls = new StringBuilder("[boundary]\n");
    double[] levels = {0};
    for (int axis = 0; axis < d; axis++) {
      double low = size * draw.between(-5, 5);
      double high = low + size * draw.scale(1, d == 3 ? 3 : 10);
      domain.append(AXES[axis]).append(" = [").append(low).append(", ").append(high).append("]\n");
      int kind = draw.whole(0, 3);
      walls.append(
          switch (kind) {
            case 0 -> "";
            case 1 -> AXES[axis] + "max = \"neumann\"\n";
            case 2 -> AXES[axis] + "min = \"neumann\"\n" + AXES[axis] + "max = \"neumann\"\n";
            default -> AXES[axis] + " = \"periodic\"\n";
          });
      IntToDoubleFunction halfWaves = n -> kind == 3 ? n + n % 2 : n + 1 - kind / 2.0;
      levels =
          sums(
              levels,
              levels(
                  count,
                  n ->
                      diffusion
                          * Math.pow(Math.PI * halfWaves.applyAsDouble(n) / (high - low), 2)));
    }
    return Known.of(domain + "[equation]\ndiffusion = " + diffusion + "\n" + walls, count, levels);
  }

  /** Returns the levels -unit (top - n)^2, of which the last is bound by a tenth at least. */
  static double[] ladder(double top, double unit) {
    return levels((int) (top - 0.1) + 1, n -> -unit * (top - n) * (top - n));
  }

  static Known morse(Draw draw) {
    double rate = draw.scale(0.01, 100);
    double diffusion = draw.scale(0.01, 10);
    double strength = draw.scale(1, 30);
    String decay = "exp(-" + rate + "*" + shifted(0, draw.between(-20, 20) / rate) + ")";
    double unit = diffusion * rate * rate;
    String potential = unit * strength * strength + "*(" + decay + "^2 - 2*" + decay + ")";
    return Known.of(open(1, diffusion, potential), draw.whole(1, 20), ladder(strength - 0.5, unit));
  }

  private static String sech(double diffusion, double rate, double strength, double center) {
    return "-"
        + diffusion * rate * rate * strength * (strength + 1)
        + "/cosh("
        + rate
        + "*"
        + shifted(0, center)
        + ")^2";
  }

  static Known poschlTeller(Draw draw) {
    double rate = draw.scale(0.01, 100);
    double diffusion = draw.scale(0.01, 10);
    double strength = draw.scale(0.11, 25);
    String potential = sech(diffusion, rate, strength, draw.between(-100, 100) / rate);
    return Known.of(
        open(1, diffusion, potential),
        draw.whole(1, 20),
        ladder(strength, diffusion * rate * rate));
  }

  /** The n-th level has wave number z / half, where z + asin(z / strength) = (n + 1) pi / 2. */
  static Known stepWell(Draw draw) {
    double half = draw.scale(0.01, 100);
    double diffusion = draw.scale(0.01, 10);
    double strength = draw.scale(0.3, 40);
    double unit = diffusion / (half * half);
    String potential =
        "if(abs"
            + shifted(0, half * draw.between(-10, 10))
            + " < "
            + half
            + ", 0, "
            + unit * strength * strength
            + ")";
    double[] levels =
        levels(
            (int) (2 * (strength - 0.1) / Math.PI) + 1,
            n ->
                unit
                    * Math.pow(
                        root(z -> z + Math.asin(z / strength) - (n + 1) * Math.PI / 2, strength),
                        2));
    return Known.of(open(1, diffusion, potential), draw.whole(1, 15), levels);
  }

  /** Returns the zero of a rising function between 0 and an end. */
  static double root(DoubleUnaryOperator rising, double end) {
    double low = 0;
    double high = end;
    for (int step = 0; step < 100; step++) {
      double middle = (low + high) / 2;
      low = rising.applyAsDouble(middle) < 0 ? middle : low;
      high = low == middle ? high : middle;
    }
    return low;
  }

  static Known radialIon(Draw draw) {
    double charge = draw.scale(0.1, 100);
    double momentum = draw.whole(0, 1) == 0 ? draw.whole(0, 5) : draw.between(0, 3);
    String source =
        "[domain]\nx = [0, inf]\n[equation]\ndiffusion = 0.5\npotential = \""
            + momentum * (momentum + 1) / 2
            + "/x^2 - "
            + charge
            + "/x\"\n";
    return Known.of(
        source,
        draw.whole(1, 12),
        levels(12, n -> -charge * charge / 2 / Math.pow(n + momentum + 1, 2)));
  }

  static String squaredDistance(double[] center) {
    List<String> squares = new ArrayList<>();
    for (int axis = 0; axis < center.length; axis++) {
      squares.add(shifted(axis, center[axis]) + "^2");
    }
    return "(" + String.join(" + ", squares) + ")";
  }

  static Known ion(Draw draw, int d, int most) {
    double charge = draw.scale(0.1, 100);
    double diffusion = draw.scale(0.1, 2);
    String square = squaredDistance(levels(d, axis -> draw.between(-10, 10) / charge));
    String potential =
        draw.whole(0, 1) == 0
            ? "-" + charge + "/sqrt" + square
            : "-" + charge + "*" + square + "^(-0.5)";
    double[] levels =
        levels(
            most,
            state -> {
              int shell = d == 2 ? (int) Math.sqrt(state) : state == 0 ? 0 : 1;
              return -charge * charge / (4 * diffusion * Math.pow(shell + (d - 1) / 2.0, 2));
            });
    return Known.of(open(d, diffusion, potential), draw.whole(1, most), levels);
  }

  /** The wells are so far apart that neither changes the other's levels by as much as rounding. */
  static Known twoWells(Draw draw, int d) {
    int count = draw.whole(2, d == 1 ? 10 : 5);
    double[] far =
        levels(
            d,
            axis ->
                (2 * draw.whole(0, 1) - 1) * draw.scale(d == 1 ? 300 : 30, d == 1 ? 3000 : 100));
    if (d == 1 && draw.whole(0, 1) == 0) {
      double rate = draw.scale(1, 8);
      double first = draw.scale(1, 6);
      double second = draw.scale(0.5, 3);
      String potential = sech(1, 1, first, 0) + " " + sech(1, rate, second, far[0]);
      return Known.of(
          open(1, 1, potential), count, both(ladder(first, 1), ladder(second, rate * rate)));
    }
    double frequency = draw.scale(0.5, 3);
    double offset = draw.between(0, 2);
    String potential =
        "min("
            + squaredDistance(new double[d])
            + ", "
            + offset
            + " + "
            + frequency * frequency
            + "*"
            + squaredDistance(far)
            + ")";
    double[] line = levels(count, n -> 2 * n + 1);
    double[] levels = d == 1 ? line : sums(line, line);
    return Known.of(
        open(d, 1, potential),
        count,
        both(levels, Arrays.stream(levels).map(level -> offset + frequency * level).toArray()));
  }
}

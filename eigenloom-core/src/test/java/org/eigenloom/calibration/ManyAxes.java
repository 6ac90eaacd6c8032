package org.eigenloom.calibration;

import static org.eigenloom.calibration.ClosedForms.levels;
import static org.eigenloom.calibration.ProblemText.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.core.linalg.Vectors;

/**
 * Problems on named axes that a change of coordinates, of weight or of gauge makes separable. The
 * solver sees only their coupled form.
 */
final class ManyAxes {
  private final Draw draw;
  private final int d;
  private final int count;
  private final StringBuilder domain = new StringBuilder("[domain]\n");
  private final StringBuilder rest = new StringBuilder("[boundary]\n");
  private final List<String> potential = new ArrayList<>(List.of("0"));
  private final String[][] diffusion;
  private String density = "1";
  private String field = "";
  private double[] spectrum = {0};

  ManyAxes(Draw draw, int least, int most) {
    this.draw = draw;
    d = draw.whole(least, most);
    count = draw.whole(1, 12);
    diffusion = new String[d][d];
    for (int i = 0; i < d; i++) {
      Arrays.fill(diffusion[i], "0");
      diffusion[i][i] = "1";
    }
  }

  private static String q(int axis) {
    return "q" + (axis + 1);
  }

  private void axis(int axis, double low, double high) {
    domain.append("axes.").append(ProblemText.range(q(axis), low, high));
  }

  private void line(int axis) {
    axis(axis, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private void add(double[] own) {
    double[] sums = ClosedForms.sums(spectrum, own);
    Arrays.sort(sums);
    spectrum = Arrays.copyOf(sums, Math.min(sums.length, count));
  }

  private void harmonic(String coordinate) {
    double root = draw.scale(1, 2.5);
    potential.add(formula("%s*%s^2", root * root, coordinate));
    add(levels(count, n -> (2 * n + 1) * root));
  }

  /** Deep enough for its continuum to lie far above the states asked for. */
  private void morse(String coordinate) {
    double strength = draw.scale(30, 100);
    double rate = Math.sqrt(draw.scale(1, 2.5) / strength);
    potential.add(
        formula("%s*(1 - exp(-%s*%s))^2", Math.pow(rate * strength, 2), rate, coordinate));
    add(levels(count, n -> rate * rate * (n + 0.5) * (2 * strength - n - 0.5)));
  }

  private Known known() {
    String rows =
        Arrays.stream(diffusion)
            .map(row -> "[\"" + String.join("\", \"", row) + "\"]")
            .collect(Collectors.joining(",\n"));
    String equation =
        "[equation]\ndiffusion = [%s]\npotential = \"%s\"\ndensity = \"%s\"\n"
            .formatted(rows, String.join(" + ", potential), density);
    return Known.of(domain + equation + field + rest, count, spectrum);
  }

  /** Harmonic and Morse modes along y(i) = q(i) + shear q(i + 1), which couples the momenta too. */
  Known sheared() {
    double[][] inverse = new double[d][d];
    for (int i = d - 1; i >= 0; i--) {
      double shear = i == d - 1 ? 0 : draw.between(-1, 1) * 4 / (d * d);
      inverse[i] = Vectors.scaled(-shear, inverse[Math.min(d - 1, i + 1)]);
      inverse[i][i] = 1;
      line(d - 1 - i);
      String coordinate =
          formula("%s + %s*%s - %s", q(i), shear, q(Math.min(d - 1, i + 1)), draw.between(-5, 5));
      if (draw.whole(0, 2) == 0) {
        morse(coordinate);
      } else {
        harmonic(coordinate);
      }
    }
    for (int i = 0; i < d * d; i++) {
      diffusion[i / d][i % d] = "" + Vectors.dot(inverse[i / d], inverse[i % d]);
    }
    return known();
  }

  /** A stiff and a soft oscillator along the diagonals of the first two axes. */
  Known softMode() {
    double angle = draw.between(0.2, 1.3);
    double root = draw.scale(0.15, 0.6);
    potential.add(formula("%s*(%s*q1 + %s*q2)^2", root * root, Math.cos(angle), Math.sin(angle)));
    add(levels(count, n -> (2 * n + 1) * root));
    return harmonicAcross(angle);
  }

  /** Completes a problem along a diagonal of the first two axes, by oscillators across it. */
  private Known harmonicAcross(double angle) {
    harmonic(formula("%s*q2 - %s*q1", Math.cos(angle), Math.sin(angle)));
    for (int i = 0; i < d; i++) {
      line(i);
    }
    for (int i = 2; i < d; i++) {
      harmonic(q(i));
    }
    return known();
  }

  /** Oscillators along q1 and q2 + bend f(q1), and so on in pairs: the diffusion varies. */
  Known curved() {
    for (int i = 0; i < d; i++) {
      line(i);
      if (i % 2 == 0 || i > 5) {
        harmonic(q(i));
        continue;
      }
      double bend = draw.scale(0.02, 1.0 / d);
      boolean wavy = draw.whole(0, 1) == 0;
      String slope = formula(wavy ? "%s*cos(%s)" : "%s*%s", bend, q(i - 1));
      harmonic(formula(wavy ? "%s + %s*sin(%s)" : "%s + %s*%s^2/2", q(i), bend, q(i - 1)));
      diffusion[i][i] = formula("1 + %s^2", slope);
      diffusion[i][i - 1] = formula("-%s", slope);
      diffusion[i - 1][i] = diffusion[i][i - 1];
    }
    return known();
  }

  /**
   * Walls, rings with Bloch phases, half-lines with centrifugal walls, and a pair in a magnetic
   * field. The first two axes are a box in which u = v / w, for a weight w of both.
   */
  Known mixedEnds() {
    for (int i = 0; i < 2; i++) {
      double length = draw.scale(1.5, 3);
      axis(i, 0, length);
      add(levels(count, n -> Math.pow(Math.PI * (n + 1) / length, 2)));
    }
    for (int i = 2; i < d; i++) {
      int kind = draw.whole(0, i + 1 < d && field.isEmpty() ? 3 : 2);
      if (kind == 0) {
        ring(i);
      } else if (kind == 1) {
        radial(i);
      } else if (kind == 2) {
        line(i);
        harmonic(q(i));
      } else {
        dot(i++);
      }
    }
    weigh();
    return known();
  }

  private void ring(int axis) {
    double length = draw.scale(2, 5);
    axis(axis, -1, length - 1);
    boolean phased = rest.indexOf("bloch") < 0 && draw.whole(0, 1) == 0;
    double wave = phased ? draw.between(-1, 1) : 0;
    rest.append(q(axis)).append(" = \"periodic\"\n");
    if (phased) {
      rest.append("bloch = ")
          .append(Arrays.toString(levels(d, other -> other == axis ? wave : 0)))
          .append('\n');
    }
    add(levels(2 * count + 3, n -> Math.pow(wave + 2 * Math.PI * (n - count - 1) / length, 2)));
  }

  private void radial(int axis) {
    double l = draw.whole(0, 1) == 0 ? draw.whole(0, 3) : draw.between(0.5, 3);
    axis(axis, 0, Double.POSITIVE_INFINITY);
    potential.add(formula("%1$s^2 + %2$s/%1$s^2", q(axis), l * (l + 1)));
    add(levels(count, n -> 4 * n + 2 * l + 3));
  }

  /** Fock and Darwin's levels, in the symmetric gauge. */
  private void dot(int axis) {
    double half = draw.scale(0.05, 3);
    line(axis);
    line(axis + 1);
    potential.add(formula("%s^2 + %s^2", q(axis), q(axis + 1)));
    String[] vector = new String[d];
    Arrays.setAll(
        vector,
        i -> i == axis ? -half + "*" + q(axis + 1) : i == axis + 1 ? half + "*" + q(axis) : "0");
    field = "vector_potential = [\"" + String.join("\", \"", vector) + "\"]\n";
    for (int sign = -1; sign <= 1; sign += 2) {
      double frequency = Math.hypot(1, half) + sign * half;
      add(levels(count, n -> (2 * n + 1) * frequency));
    }
  }

  /** With a = rho = w^2, the potential w^2 V - w laplace(w) has the levels of V. */
  private void weigh() {
    double size = draw.scale(0.02, 0.5);
    String ripple = formula("%s*cos(q1 - 2*q2 + %s)", size, draw.between(0, 6));
    density = formula("(1 + %s)^2", ripple);
    String plain = String.join(" + ", potential);
    potential.clear();
    potential.add(formula("%s*%s + 5*%3$s*(1 + %3$s)", density, plain, ripple));
    for (int i = 0; i < d; i++) {
      diffusion[i][i] = density;
    }
  }

  /** A tilted double well, or a cubic well that leaks, along a diagonal of the first two axes. */
  Known rotatedWell(boolean trapped) {
    double angle = draw.between(0.1, 0.8);
    String along = formula("%s*q1 + %s*q2", Math.cos(angle), Math.sin(angle));
    double half = draw.between(1.5, 3.5);
    double tilt = draw.between(-0.5, 0.5) * draw.whole(0, 1);
    double cubic = draw.between(0.02, 0.04);
    if (trapped) {
      potential.add(formula("%1$s^2 - %2$s*%1$s^3", along, cubic));
      add(sincLevels(x -> x * x - cubic * x * x * x, 11));
      rest.append("[solve]\nwell = 0\n");
    } else {
      potential.add(formula("(%1$s^2 - %2$s)^2/(4*%2$s) + %3$s*%1$s", along, half * half, tilt));
      add(sincLevels(x -> Math.pow(x * x - half * half, 2) / (4 * half * half) + tilt * x, 11));
    }
    return harmonicAcross(angle);
  }

  /** Returns the levels on a grid of sinc functions (Colbert and Miller), as Rayleigh quotients. */
  private double[] sincLevels(DoubleUnaryOperator well, double reach) {
    int size = 101;
    double step = 2 * reach / (size - 1);
    try (Arena arena = new Arena()) {
      Matrix matrix = arena.zeros(size, size);
      for (int i = 0; i < size * size; i++) {
        int apart = i / size - i % size;
        matrix.set(
            i / size,
            i % size,
            apart == 0
                ? Math.PI * Math.PI / (3 * step * step)
                    + well.applyAsDouble(i / size * step - reach)
                : 2 * Math.pow(-1, apart) / Math.pow(apart * step, 2));
      }
      Dense vectors = Dense.of(arena.copy(matrix));
      vectors.eigen();
      return Arrays.copyOf(vectors.dots(Dense.of(matrix).times(vectors, arena)), count);
    }
  }
}

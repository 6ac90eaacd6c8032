package org.eigenloom.cli.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eigenloom.Problem;

/** The exact eigenpairs of the four problems, as formulas for the [exact] table. */
final class ExactStates {
  /** The quantum numbers run this far, which covers the fifteen lowest states. */
  private static final int LEVELS = 6;

  private record State(double eigenvalue, String function) {}

  private ExactStates() {}

  /** The unit square. */
  static Problem.Builder square(Problem.Builder problem) {
    List<State> states = new ArrayList<>();
    for (int i = 1; i < LEVELS; i++) {
      for (int j = 1; j < LEVELS; j++) {
        String function = "sin(" + i + "*pi*x)*sin(" + j + "*pi*y)";
        states.add(new State(Math.PI * Math.PI * (i * i + j * j), function));
      }
    }
    return add(problem, states);
  }

  /**
   * The potential (a x^2 + 2 b x y + c y^2) / 2, which separates along its matrix's eigenvectors.
   */
  static Problem.Builder oscillator(Problem.Builder problem, double a, double b, double c) {
    double half = Math.hypot((a - c) / 2, b);
    double stiff = Math.sqrt((a + c) / 2 + half);
    double soft = Math.sqrt((a + c) / 2 - half);
    double angle = Math.atan2(2 * b, a - c) / 2;
    String first = coordinate(Math.cos(angle), Math.sin(angle), stiff);
    String second = coordinate(-Math.sin(angle), Math.cos(angle), soft);
    List<State> states = new ArrayList<>();
    for (int i = 0; i < LEVELS; i++) {
      for (int j = 0; j < LEVELS; j++) {
        String function = hermite(i, first) + "*" + hermite(j, second);
        states.add(new State((i + 0.5) * stiff + (j + 0.5) * soft, function));
      }
    }
    return add(problem, states);
  }

  private static String coordinate(double alongX, double alongY, double frequency) {
    double scale = Math.sqrt(frequency);
    return "(" + scale * alongX + "*x + " + scale * alongY + "*y)";
  }

  /** Returns the Hermite function of a degree, with leading coefficient 1. */
  private static String hermite(int degree, String argument) {
    List<String> terms = new ArrayList<>();
    double coefficient = 1;
    for (int power = degree; power >= 0; power -= 2) {
      terms.add(coefficient + "*" + argument + "^" + power);
      coefficient *= -power * (power - 1) / (2.0 * (degree - power + 2));
    }
    return "(" + String.join(" + ", terms) + ")*exp(-" + argument + "^2/2)";
  }

  /** Hydrogen in the plane, with real angular parts. */
  static Problem.Builder hydrogen(Problem.Builder problem) {
    List<State> states = new ArrayList<>();
    for (int shell = 0; shell < LEVELS; shell++) {
      double rate = 2.0 / (2 * shell + 1);
      for (int m = -shell; m <= shell; m++) {
        int order = Math.abs(m);
        List<String> terms = new ArrayList<>();
        double coefficient = 1;
        for (int i = 0; i <= shell - order; i++) {
          terms.add(coefficient + "*r^" + (order + i));
          coefficient *= (rate * (2 * order + 2 * i + 1) - 2) / ((i + 1) * (i + 2 * order + 1));
        }
        String angular = (m < 0 ? "sin(" : "cos(") + order + "*atan2(y, x))";
        String radial = "(" + String.join(" + ", terms) + ")*exp(-" + rate + "*r)";
        states.add(new State(-rate * rate / 2, radial + "*" + angular));
      }
    }
    return add(problem, states);
  }

  /** Adds the lowest states, and the rest of the last one's eigenspace. */
  private static Problem.Builder add(Problem.Builder problem, List<State> all) {
    all.sort(Comparator.comparingDouble(State::eigenvalue));
    double last = all.get(PaperExperiment.COUNT - 1).eigenvalue;
    List<State> states = all.stream().filter(state -> state.eigenvalue <= last).toList();
    double[] eigenvalues = states.stream().mapToDouble(State::eigenvalue).toArray();
    return problem.exact(eigenvalues, states.stream().map(State::function).toArray(String[]::new));
  }
}

package org.eigenloom.solve.source;

import java.util.List;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.training.Loss;

/** The sum of the squared residuals of some systems, whose points follow one another. */
final class ResidualLoss implements Loss {
  private final List<FirstOrderSystem> systems;
  private final double unit;
  private final int points;
  private final double[][] residuals;

  /** The unknowns are the network's outputs times the unit. */
  ResidualLoss(List<FirstOrderSystem> systems, double unit) {
    this.systems = systems;
    this.unit = unit;
    points = systems.stream().mapToInt(system -> system.rule().size()).sum();
    residuals = new double[1 + systems.get(0).rule().dimension()][points];
  }

  /** Returns the size that the right-hand sides suggest for the solution. */
  static double unit(List<FirstOrderSystem> systems) {
    double norm = 0;
    for (FirstOrderSystem system : systems) {
      for (FirstOrderSystem.Equation equation : system.equations()) {
        for (double target : equation.target()) {
          norm = Math.hypot(norm, target);
        }
      }
    }
    return norm > 0 ? norm : 1;
  }

  /** Returns the loss, for outputs that are stacked as for {@link #differentiate}. */
  double value(Matrix outputs) {
    double sum = 0;
    int first = 0;
    for (FirstOrderSystem system : systems) {
      for (int e = 0; e < system.equations().size(); e++) {
        FirstOrderSystem.Equation equation = system.equations().get(e);
        for (int i = 0; i < system.rule().size(); i++) {
          double residual = -equation.target()[i] / unit;
          for (int t = 0; t < equation.terms().size(); t++) {
            FirstOrderSystem.ResidualTerm term = equation.terms().get(t);
            residual +=
                term.factors()[i] * outputs.get(term.order() * points + first + i, term.unknown());
          }
          residuals[e][first + i] = residual;
          sum += residual * residual;
        }
      }
      first += system.rule().size();
    }
    return sum;
  }

  @Override
  public double differentiate(Matrix outputs) {
    double value = value(outputs);
    outputs.fill(0);
    int first = 0;
    for (FirstOrderSystem system : systems) {
      for (int e = 0; e < system.equations().size(); e++) {
        for (FirstOrderSystem.ResidualTerm term : system.equations().get(e).terms()) {
          for (int i = 0; i < system.rule().size(); i++) {
            int row = term.order() * points + first + i;
            double part = 2 * term.factors()[i] * residuals[e][first + i];
            outputs.set(row, term.unknown(), outputs.get(row, term.unknown()) + part);
          }
        }
      }
      first += system.rule().size();
    }
    return value;
  }
}

package consumer;

import org.eigenloom.Domain;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Spectrum;

/** A program that knows Eigenloom only as one dependency. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Problem oscillator = Problem.on(Domain.line()).potential("x^2").build();
    Spectrum states = Solver.lowest(3).solve(oscillator);
    if (!states.converged() || Math.abs(states.eigenvalue(2) - 5) > 1e-9) {
      throw new AssertionError(states.toString());
    }
  }
}

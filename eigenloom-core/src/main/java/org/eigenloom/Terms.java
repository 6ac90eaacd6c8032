package org.eigenloom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eigenloom.io.toml.TomlNode;

/**
 * The coefficients of {@code -div(diffusion grad u) + potential u = lambda density u}, as a problem
 * or a region states them. Each is a number, a formula in x, y, z and r, or a function of the point
 * {@code {x, y, z}}.
 *
 * <p>The solver reads jumps and singularities from a formula. It cannot look inside a function, so
 * declare those with {@link Problem.Builder#jump} and {@link Problem.Builder#center}. A function is
 * called from several threads at once, and must neither keep nor change its argument.
 *
 * @param <T> the builder that each method returns
 */
public abstract sealed class Terms<T> permits Problem.Builder, Region {
  final Map<String, TomlNode> terms = new LinkedHashMap<>();

  Terms() {}

  abstract T self();

  /** Sets the diffusion, which is 1 by default, to a constant. */
  public T diffusion(double value) {
    return set("diffusion", value);
  }

  /** Sets the diffusion, which is 1 by default, to a formula. */
  public T diffusion(String formula) {
    return set("diffusion", formula);
  }

  /** Sets the diffusion, which is 1 by default, to a function of the point. */
  public T diffusion(ToDoubleFunction<double[]> function) {
    return set("diffusion", JavaValues.lambda(function));
  }

  /** Sets the diffusion to a symmetric matrix. */
  public T diffusion(double[][] matrix) {
    return set("diffusion", matrix);
  }

  /** Sets the diffusion to a symmetric matrix of formulas. */
  public T diffusion(String[][] matrix) {
    return set("diffusion", matrix);
  }

  /** Sets the diffusion to a diagonal matrix, with an entry for each axis. */
  public T diagonalDiffusion(double... entries) {
    return set("diffusion", entries);
  }

  /** Sets the diffusion to a diagonal matrix of formulas. */
  public T diagonalDiffusion(String... entries) {
    return set("diffusion", entries);
  }

  /** Sets m of the diffusion hbar^2 / 2m, in electron masses, to a constant. */
  public T mass(double value) {
    return set("mass", value);
  }

  /** Sets m of the diffusion hbar^2 / 2m, in electron masses, to a formula. */
  public T mass(String formula) {
    return set("mass", formula);
  }

  /** Sets m of the diffusion hbar^2 / 2m, in electron masses, to a function of the point. */
  public T mass(ToDoubleFunction<double[]> function) {
    return set("mass", JavaValues.lambda(function));
  }

  /** Sets the mass to a symmetric tensor, in electron masses. */
  public T mass(double[][] tensor) {
    return set("mass", tensor);
  }

  /** Sets the potential, which is 0 by default, to a constant. */
  public T potential(double value) {
    return set("potential", value);
  }

  /** Sets the potential, which is 0 by default, to a formula. */
  public T potential(String formula) {
    return set("potential", formula);
  }

  /** Sets the potential, which is 0 by default, to a function of the point. */
  public T potential(ToDoubleFunction<double[]> function) {
    return set("potential", JavaValues.lambda(function));
  }

  /** Sets the density, which is 1 by default, to a constant. */
  public T density(double value) {
    return set("density", value);
  }

  /** Sets the density, which is 1 by default, to a formula. */
  public T density(String formula) {
    return set("density", formula);
  }

  /** Sets the density, which is 1 by default, to a function of the point. */
  public T density(ToDoubleFunction<double[]> function) {
    return set("density", JavaValues.lambda(function));
  }

  /** Sets A, with one formula for each axis, so that grad becomes grad - iA. */
  public T vectorPotential(String... components) {
    return set("vector_potential", components);
  }

  /** Sets A, with one function of the point for each axis. */
  public T vectorPotential(List<ToDoubleFunction<double[]>> components) {
    return set("vector_potential", components.stream().map(JavaValues::lambda).toList());
  }

  T set(String key, Object value) {
    terms.put(key, JavaValues.of(value));
    return self();
  }
}

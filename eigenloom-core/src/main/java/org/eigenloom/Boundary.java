package org.eigenloom;

import java.util.function.ToDoubleFunction;
import org.eigenloom.io.toml.TomlNode;

/** A boundary condition. The flux is the outward component of diffusion times gradient. */
public final class Boundary {
  private final TomlNode node;

  Boundary(Object value) {
    node = JavaValues.of(value);
  }

  /** Returns the condition u = 0. */
  public static Boundary dirichlet() {
    return new Boundary("dirichlet");
  }

  /** Returns the condition that the flux is zero. */
  public static Boundary neumann() {
    return new Boundary("neumann");
  }

  /** Returns the condition that joins the two faces of a box's axis. */
  public static Boundary periodic() {
    return new Boundary("periodic");
  }

  /** Returns the condition flux + c u = 0. */
  public static Boundary robin(double c) {
    return new Boundary(JavaValues.table("robin", c));
  }

  /** Returns the condition flux + c u = 0, where c is a formula. */
  public static Boundary robin(String c) {
    return new Boundary(JavaValues.table("robin", c));
  }

  /** Returns the condition flux + c u = 0, where c is a function of the point. */
  public static Boundary robin(ToDoubleFunction<double[]> c) {
    return new Boundary(JavaValues.table("robin", JavaValues.lambda(c)));
  }

  /** Returns, for a source problem, the condition that u is the given formula. */
  public static Boundary value(String formula) {
    return new Boundary(JavaValues.table("dirichlet", formula));
  }

  /** Returns, for a source problem, the condition that u is the given function of the point. */
  public static Boundary value(ToDoubleFunction<double[]> function) {
    return new Boundary(JavaValues.table("dirichlet", JavaValues.lambda(function)));
  }

  /** Returns, for a source problem, the condition flux + c u = g, where c may be "0". */
  public static Boundary flux(String c, String g) {
    return new Boundary(JavaValues.table("robin", c, "value", g));
  }

  /** Returns the condition flux + c u = g for functions of the point. */
  public static Boundary flux(ToDoubleFunction<double[]> c, ToDoubleFunction<double[]> g) {
    return new Boundary(
        JavaValues.table("robin", JavaValues.lambda(c), "value", JavaValues.lambda(g)));
  }

  TomlNode node() {
    return node;
  }
}

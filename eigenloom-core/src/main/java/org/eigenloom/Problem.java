package org.eigenloom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.eigenloom.core.text.BadFile;
import org.eigenloom.core.text.BadInput;
import org.eigenloom.io.problem.Attachments;
import org.eigenloom.io.problem.ProblemDocument;
import org.eigenloom.io.problem.ProblemReader;
import org.eigenloom.io.problem.ProblemStatement;
import org.eigenloom.io.toml.TomlNode;

/**
 * An eigenvalue problem: a domain, coefficients and boundary conditions. It is built in code with
 * {@link #on} or read from a problem file with {@link #read}. It keeps its text and the files that
 * it names, so that {@link #with} can give its parameters other values, in its geometry too.
 */
public final class Problem {
  private final ProblemStatement statement;

  private Problem(Supplier<ProblemDocument> document, Map<String, Double> overrides) {
    try {
      statement = ProblemReader.read(document.get(), overrides);
    } catch (BadFile fault) {
      throw new InvalidInputException(fault);
    }
  }

  Problem(ProblemStatement statement) {
    this.statement = statement;
  }

  /** Starts a problem on a domain: by default, the Laplacian with Dirichlet walls. */
  public static Builder on(Domain domain) {
    return new Builder(domain);
  }

  /** Reads a problem file. A file that cannot be read is invalid input like any other. */
  public static Problem read(Path file) {
    return read(file, Map.of());
  }

  /** Reads a problem file, with other values for some of its parameters. */
  public static Problem read(Path file, Map<String, Double> parameters) {
    return new Problem(() -> ProblemDocument.read(file), parameters);
  }

  /** Parses the text of a problem file. Files that it names lie in the working folder. */
  public static Problem parse(String source) {
    return new Problem(() -> ProblemDocument.parse(source, Attachments.in(Path.of(""))), Map.of());
  }

  /**
   * Makes a problem again from its {@link #source}, {@link #files} and {@link #overrides}. It reads
   * nothing from disk.
   */
  public static Problem parse(
      String source, Map<String, byte[]> files, Map<String, Double> overrides) {
    return new Problem(() -> ProblemDocument.parse(source, Attachments.of(files)), overrides);
  }

  /** Returns this problem with another value for a parameter. */
  public Problem with(String parameter, double value) {
    return with(Map.of(parameter, value));
  }

  /** Returns this problem with other values for some parameters. Those that use them follow. */
  public Problem with(Map<String, Double> parameters) {
    Map<String, Double> overrides = new LinkedHashMap<>(statement.overrides());
    overrides.putAll(parameters);
    return new Problem(statement::document, overrides);
  }

  /** Returns the title, or an empty string. */
  public String title() {
    return statement.title();
  }

  /** Returns the number of coordinates, from 1 to 64. */
  public int dimension() {
    return statement.model().dimension();
  }

  /** Returns the names of the coordinates. */
  public List<String> axes() {
    return statement.model().extent().axes();
  }

  /** Returns whether the eigenfunctions are complex, by a vector potential or a Bloch phase. */
  public boolean isComplex() {
    return statement.model().isComplex();
  }

  /** Returns whether this is a source problem, which {@link Solver#solveSource} solves. */
  public boolean hasSource() {
    return statement.hasSource();
  }

  /** Returns the value of every parameter, in the order written. */
  public Map<String, Double> parameters() {
    return statement.parameters();
  }

  /** Returns the parameters whose values were set in place of those in the source. */
  public Map<String, Double> overrides() {
    return statement.overrides();
  }

  /** Returns the symbol of the unit of the coordinates, or an empty string. */
  public String lengthUnit() {
    return statement.units().length().symbol();
  }

  /** Returns the symbol of the unit of potential and eigenvalues, or an empty string. */
  public String energyUnit() {
    return statement.units().energy().symbol();
  }

  /** Returns what the user should know about how the problem was read. A spectrum repeats it. */
  public List<String> warnings() {
    return statement.warnings();
  }

  /** Returns the problem as a problem file. A Java function leaves a placeholder in it. */
  public String source() {
    return statement.document().text();
  }

  /** Returns a copy of each table and mesh, under the name that the source gives it. */
  public Map<String, byte[]> files() {
    return statement.document().attachments().copies();
  }

  @Override
  public String toString() {
    return source();
  }

  /** Adds the file and the line to a fault that the numerics found. */
  InvalidInputException locate(BadInput fault) {
    return new InvalidInputException(statement.document().locate(fault));
  }

  ProblemStatement statement() {
    return statement;
  }

  /** Collects the parts of a problem. Each method matches a key of the problem file. */
  public static final class Builder extends Terms<Builder> {
    /** A part with one of these values is left out of the problem's text. */
    private static final List<Object> EMPTY = List.of("", List.of(), Map.of());

    private final Domain domain;
    private final Map<String, Map<String, TomlNode>> tables = new LinkedHashMap<>();
    private final List<TomlNode> regions = new ArrayList<>();
    private final List<TomlNode> jumps = new ArrayList<>();
    private final List<TomlNode> centers = new ArrayList<>();
    private String title = "";

    private Builder(Domain domain) {
      this.domain = domain;
    }

    /** Sets the title. */
    public Builder title(String text) {
      title = Objects.requireNonNull(text);
      return this;
    }

    /** Defines a constant for formulas, which {@link Problem#with} can change. */
    public Builder parameter(String name, double value) {
      return put("parameters", name, value);
    }

    /** Defines a constant by a formula of other parameters. */
    public Builder parameter(String name, String formula) {
      return put("parameters", name, formula);
    }

    /** Names the units, such as "nm" and "eV". Without them, a mass is in atomic units. */
    public Builder units(String length, String energy) {
      return put("units", "length", length).put("units", "energy", energy);
    }

    /** Makes a file of rows x, value or x, y, value a function that formulas can call. */
    public Builder table(String name, Path file) {
      return put("tables", name, file.toString());
    }

    /** Adds a table that continues as "constant", "linear", "periodic" or a number says. */
    public Builder table(String name, Path file, String extend) {
      return put("tables", name, JavaValues.table("file", file.toString(), "extend", extend));
    }

    /**
     * Adds a table of force constants to the potential.
     *
     * @param factorials "none" if a row holds the coefficient of its product, "repeated" if a
     *     derivative that is listed once, and "order" if one that is listed for every order of its
     *     indices
     */
    public Builder forceField(Path file, String factorials) {
      return set(
          "force_field", JavaValues.table("file", file.toString(), "factorials", factorials));
    }

    /** Adds a region as it stands now. Where regions overlap, the later one holds. */
    public Builder region(Region region) {
      regions.add(region.node());
      return this;
    }

    /** Sets the condition on every face that has no other. */
    public Builder boundary(Boundary condition) {
      return boundary("default", condition);
    }

    /**
     * Sets the condition on a face from "xmin" to "zmax", on both faces of an axis by its name, on
     * all "holes", or on a named boundary of a mesh.
     */
    public Builder boundary(String face, Boundary condition) {
      return put("boundary", face, condition.node());
    }

    /** Sets one condition for each edge of a polygon or path, in the order written. */
    public Builder edges(Boundary... conditions) {
      return put("boundary", "edges", Arrays.stream(conditions).map(Boundary::node).toList());
    }

    /** Sets k in u(x + L) = exp(i k L) u(x) for each periodic axis. */
    public Builder bloch(double... waveNumbers) {
      return put("boundary", "bloch", waveNumbers);
    }

    /** Sets the wave numbers by formulas of the parameters. */
    public Builder bloch(String... waveNumbers) {
      return put("boundary", "bloch", waveNumbers);
    }

    /** Declares that a coefficient on a line jumps or has a kink at a position. */
    public Builder jump(double position) {
      jumps.add(JavaValues.of(position));
      return this;
    }

    /** Declares that a coefficient jumps or has a kink where a formula is zero. */
    public Builder jump(String formula) {
      jumps.add(JavaValues.of(formula));
      return this;
    }

    /** Declares that a coefficient jumps or has a kink where a smooth function is zero. */
    public Builder jump(ToDoubleFunction<double[]> function) {
      jumps.add(JavaValues.lambda(function));
      return this;
    }

    /** Declares a point where the potential is singular, such as a nucleus. */
    public Builder center(double... point) {
      centers.add(JavaValues.of(point));
      return this;
    }

    /** Makes this a source problem, with f in place of lambda density u. */
    public Builder source(String formula) {
      return set("source", formula);
    }

    /** Makes this a source problem, with a function of the point as f. */
    public Builder source(ToDoubleFunction<double[]> function) {
      return set("source", JavaValues.lambda(function));
    }

    /** Fixes settings of the method, which are otherwise chosen automatically. */
    public Builder method(Method method) {
      tables.put("method", method.node().values());
      return this;
    }

    /** States known eigenvalues and, if any, a formula for each one's eigenfunction. */
    public Builder exact(double[] eigenvalues, String... eigenfunctions) {
      tables.remove("exact");
      put("exact", "eigenvalues", eigenvalues);
      return eigenfunctions.length == 0 ? this : put("exact", "eigenfunctions", eigenfunctions);
    }

    /** States the known solution of a source problem. */
    public Builder exact(String solution) {
      return put("exact", "solution", solution);
    }

    /**
     * Returns the problem.
     *
     * @throws InvalidInputException if a shape, a formula or a condition is at fault
     */
    public Problem build() {
      Map<String, Object> equation = new LinkedHashMap<>(terms);
      equation.put("jumps", jumps);
      equation.put("centers", centers);
      equation.values().removeAll(EMPTY);
      Map<String, Object> root = new LinkedHashMap<>();
      root.put("title", title);
      root.put("domain", domain.keys());
      root.put("equation", equation);
      root.put("region", regions);
      root.values().removeAll(EMPTY);
      root.putAll(tables);
      return new Problem(() -> ProblemDocument.of((TomlNode.Table) JavaValues.of(root)), Map.of());
    }

    @Override
    Builder self() {
      return this;
    }

    Builder put(String table, String key, Object value) {
      tables.computeIfAbsent(table, name -> new LinkedHashMap<>()).put(key, JavaValues.of(value));
      return this;
    }
  }
}

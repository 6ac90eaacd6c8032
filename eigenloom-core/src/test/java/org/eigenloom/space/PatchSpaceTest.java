package org.eigenloom.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eigenloom.analysis.Surveys;
import org.eigenloom.analysis.symmetry.Isometry;
import org.eigenloom.assembly.Assembled;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.core.linalg.Vectors;
import org.eigenloom.core.quadrature.Rule;
import org.eigenloom.partition.layout.Layouts;
import org.eigenloom.partition.patch.Cell;
import org.eigenloom.partition.patch.Chart;
import org.eigenloom.partition.patch.Corner;
import org.eigenloom.partition.patch.Nuclei;
import org.eigenloom.partition.patch.Patch;
import org.eigenloom.partition.patch.PatchInterface;
import org.eigenloom.partition.patch.Placement;
import org.eigenloom.partition.patch.ReferenceRules;
import org.eigenloom.partition.patch.Resolution;
import org.eigenloom.problem.model.Condition;
import org.eigenloom.problem.model.Side;
import org.eigenloom.problem.operator.Forms;
import org.eigenloom.problem.operator.Operator;
import org.eigenloom.space.pod.NetworkChoice;
import org.eigenloom.space.pod.TableCache;
import org.eigenloom.space.selection.PatchSpaces;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract of {@link PatchSpace}, for every kind of patch. */
@ParameterizedClass
@EnumSource(PatchSpaceTest.Kind.class)
class PatchSpaceTest {

  /** A kind of patch, with the integral over it of the test function. */
  enum Kind {
    INTERVAL(2, 8.0 / 3),
    SQUARE(4, 32.0 / 3),
    CUBE(8, 32),
    TRIANGLE(0.5, 1.0 / 6),
    CORNER(0.5, 1.0 / 6),
    RING(Math.PI, Math.PI / 2),
    SHELL(4 * Math.PI / 3, 4 * Math.PI / 5),
    MOLECULAR(Math.pow(Math.PI, 1.5), 1.5 * Math.pow(Math.PI, 1.5));

    private final double volume;
    private final double moment;

    Kind(double volume, double moment) {
      this.volume = volume;
      this.moment = moment;
    }
  }

  /** The function r^(2/3), which is singular as a mode is at a re-entrant corner. */
  private record Power() implements Corner {
    @Override
    public double exponent() {
      return 2.0 / 3;
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public Corner image(Isometry map) {
      return this;
    }

    @Override
    public double[][][] evaluate(double[][] offsets) {
      double[][] table = new double[3][offsets[0].length];
      for (int i = 0; i < table[0].length; i++) {
        double r = Math.hypot(offsets[0][i], offsets[1][i]);
        table[0][i] = Math.pow(r, exponent());
        table[1][i] = exponent() * table[0][i] * offsets[0][i] / (r * r);
        table[2][i] = exponent() * table[0][i] * offsets[1][i] / (r * r);
      }
      return new double[][][] {table};
    }
  }

  private static final Side WALL = new Side.Wall(new Condition.Neumann());

  private final Kind kind;
  private final Patch patch;
  private final PatchSpace space;
  private final Arena arena = new Arena();
  private final TableCache tables = new TableCache();

  PatchSpaceTest(Kind kind) {
    this.kind = kind;
    patch =
        switch (kind) {
          case INTERVAL -> box(1);
          case SQUARE -> box(2);
          case CUBE -> box(3);
          case TRIANGLE, CORNER ->
              Patch.of(
                  new Placement(
                      Cell.TRIANGLE, new Chart.Identity(), new double[][] {{0, 0}, {1, 0}, {0, 1}}),
                  Collections.nCopies(3, WALL),
                  -1,
                  kind == Kind.CORNER ? new Power() : null);
          case RING -> only("disk = {center = [0, 0], radius = 1}");
          case SHELL -> only("ball = {center = [0, 0, 0], radius = 1}");
          case MOLECULAR -> {
            Nuclei nuclei = new Nuclei(new double[][] {{0, 0, -0.5}, {0.2, 0, 0.6}}, 2, 1, 20);
            yield Patch.of(nuclei.placement(), Collections.nCopies(6, new Side.Open()), -1, nuclei)
                .at(new Resolution(6, 2, 4));
          }
        };
    space = PatchSpaces.of(patch);
  }

  @AfterEach
  void free() {
    tables.close();
    arena.close();
  }

  @Test
  void sizeBoundsTheBasisWhichHasATail() {
    PatchBasis basis = PatchBasis.of(space, 1, NetworkChoice.of(1), tables);
    assertThat(basis.size()).isBetween(space.size() / 2, space.size());
    assertThat(basis.coarse()).isStrictlyBetween(0, basis.size());
    PatchBasis pairs = PatchBasis.of(space, 2, NetworkChoice.of(1), tables);
    assertThat(pairs.size()).isEqualTo(2 * basis.size());
    assertThat(pairs.coarse()).isEqualTo(2 * basis.coarse());
  }

  @Test
  void rulesIntegrateTheVolumeAndASecondMoment() {
    for (Fineness fineness : Fineness.values()) {
      assertCovers(List.of(patch), fineness);
    }
  }

  @Test
  void boxImagesMakeUpThePatch() {
    double volume = 0;
    for (PatchSpace.BoxImage image : space.boxImages()) {
      Rule[] axes = new Rule[patch.dimension()];
      Arrays.setAll(axes, axis -> ReferenceRules.unit(2 * image.points()[axis]));
      volume += Layouts.integral(patch, image.map().apply(Rule.tensor(axes)), this::weight);
    }
    assertThat(volume).isCloseTo(kind.volume, within(accuracy() * kind.volume));
  }

  @Test
  void finenessesShareNoNode() {
    Rule solve = space.interior(Fineness.SOLVE);
    Rule check = space.interior(Fineness.CHECK);
    assertThat(check.size()).isGreaterThan(solve.size());
    Set<List<Long>> shared = nodes(solve);
    shared.retainAll(nodes(check));
    assertThat(shared).isEmpty();
  }

  @Test
  void enlargingCoversTheSameSetWithMoreFunctions() {
    assertGrown(space.enlarged(1));
  }

  /** Rough data make a patch split, once its order is high enough to tell. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refinementCoversTheSameSetWithMoreFunctions(boolean rough) {
    PatchSpace start = rough ? PatchSpaces.of(patch.atOrder(10)) : space;
    PatchBasis basis = PatchBasis.of(start, 1, NetworkChoice.of(1), tables);
    PatchSolution modes =
        new PatchSolution(
            basis,
            Dense.of(arena.identity(basis.size())),
            Assembled.random(basis.size(), 1, false, new Random(1), arena),
            new double[] {1});
    RefinementTarget target = new RefinementTarget(10, 0, rough ? 1e4 : 0, rough, false, 1);
    List<Patch> parts = start.refine(target, modes).patches();
    assertGrown(parts);
    assertThat(size(parts)).isGreaterThan(start.size());
    assertThat(PatchInterface.find(parts)).hasSizeGreaterThanOrEqualTo(parts.size() - 1);
  }

  /**
   * Rings and shells assemble by sum factorisation; a ridge on the diagonal is within the bound.
   * Both sides take the same tiles: a POD mode magnifies rounding by the inverse of its singular
   * value, and BLAS may round a row differently at the edge of a tile.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void assemblyEqualsThePlainVolumeIntegral(boolean magnetic) {
    int d = patch.dimension();
    String last = "xyz".substring(d - 1, d);
    Operator operator =
        Surveys.model(
                String.join(", ", List.of("x = [0, 1]", "y = [0, 1]", "z = [0, 1]").subList(0, d)),
                "sin(x + 2*" + last + ")",
                "equation.diffusion = '2 + sin(x - 3*" + last + ")'",
                "equation.density = '2 + cos(x + " + last + ")'",
                magnetic
                    ? "equation.vector_potential = "
                        + List.of("'sin(" + last + ")'", "'cos(x)'", "1").subList(0, d)
                    : "")
            .operator();
    PatchBasis basis = PatchBasis.of(space, 1, NetworkChoice.of(1), tables);
    Forms own = Forms.zeros(basis.size(), magnetic, false, arena);
    Forms plain = Forms.zeros(basis.size(), magnetic, false, arena);
    space.assemble(own, operator, basis, tables, 2);
    VolumeIntegral.of(space, basis.functions(tables), space.interior(Fineness.SOLVE))
        .addTo(plain, operator, 2);
    own.mirror();
    plain.mirror();
    assertEqual(own.stiffness(arena), plain.stiffness(arena));
    assertEqual(own.mass(), plain.mass());
  }

  private static void assertEqual(Dense found, Dense expected) {
    found.add(-1, expected);
    assertThat(Assembled.norm(found)).isLessThan(1e-12 * Assembled.norm(expected));
  }

  private void assertGrown(List<Patch> parts) {
    assertCovers(parts, Fineness.SOLVE);
    assertThat(size(parts)).isGreaterThan(space.size());
  }

  private void assertCovers(List<Patch> parts, Fineness fineness) {
    assertThat(Layouts.integral(parts, fineness, this::weight))
        .isCloseTo(kind.volume, within(accuracy() * kind.volume));
    assertThat(Layouts.integral(parts, fineness, x -> weight(x) * Vectors.dot(x, x)))
        .isCloseTo(kind.moment, within(accuracy() * kind.moment));
  }

  /** The molecular rule covers all of space, and is made for functions that decay. */
  private double weight(double[] x) {
    return kind == Kind.MOLECULAR ? Math.exp(-Vectors.dot(x, x)) : 1;
  }

  private double accuracy() {
    return kind == Kind.MOLECULAR ? 1e-6 : 1e-12;
  }

  private static int size(List<Patch> parts) {
    return parts.stream().mapToInt(part -> PatchSpaces.of(part).size()).sum();
  }

  private static Set<List<Long>> nodes(Rule rule) {
    Set<List<Long>> nodes = new HashSet<>();
    for (int i = 0; i < rule.size(); i++) {
      double[] point = Vectors.point(rule.points(), i);
      nodes.add(Arrays.stream(point).mapToObj(x -> Math.round(1e12 * x)).toList());
    }
    return nodes;
  }

  private static Patch box(int d) {
    return Patch.of(
        Placement.box(Cell.box(d), new Chart.Identity(), new double[d], Vectors.filled(d, 2)),
        Collections.nCopies(2 * d, WALL),
        -1,
        null);
  }

  private static Patch only(String domain) {
    List<Patch> patches = Layouts.of(Surveys.survey(domain, "x"), 30).patches();
    assertThat(patches).hasSize(1);
    return patches.get(0);
  }
}

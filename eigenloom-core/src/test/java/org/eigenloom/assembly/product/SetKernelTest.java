package org.eigenloom.assembly.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.complex.Complex;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Dense;
import org.eigenloom.problem.operator.ProductForms.FormTerm;
import org.eigenloom.space.product.AxisMatrix;
import org.eigenloom.space.product.ProductSet;

class SetKernelTest {
  private static final int ORDER = 4;
  private static final int AXES = 6;

  private static AxisMatrix matrix(SplittableRandom random, boolean complex) {
    double[] real = new double[ORDER * ORDER];
    double[] imaginary = new double[complex ? real.length : 0];
    double diagonal = random.nextBoolean() ? ORDER : 0;
    for (int i = 0; i < ORDER; i++) {
      for (int j = 0; j <= i; j++) {
        real[i * ORDER + j] = random.nextDouble(-1, 1) + (i == j ? diagonal : 0);
        real[j * ORDER + i] = real[i * ORDER + j];
        if (complex && j < i) {
          imaginary[i * ORDER + j] = random.nextDouble(-1, 1);
          imaginary[j * ORDER + i] = -imaginary[i * ORDER + j];
        }
      }
    }
    return new AxisMatrix(ORDER, real, imaginary);
  }

  private static Complex entry(
      FormTerm term, List<List<AxisMatrix>> matrices, int[] row, int[] column) {
    Complex entry = Complex.ofCartesian(term.coefficient(), 0);
    for (int axis = 0; axis < AXES; axis++) {
      int k = Arrays.binarySearch(term.axes(), axis);
      AxisMatrix own = k < 0 ? null : matrices.get(axis).get(term.forms()[k]);
      int at = row[axis] * ORDER + column[axis];
      entry =
          own == null
              ? entry.multiply(row[axis] == column[axis] ? 1 : 0)
              : entry.multiply(
                  Complex.ofCartesian(own.real()[at], own.isComplex() ? own.imaginary()[at] : 0));
    }
    return entry;
  }

  /** Terms of up to six factors, definite and not, on vectors that live on a part of the set. */
  @Property(tries = 40, seed = "1")
  void productsAreThoseOfTheProjectedMatrix(@ForAll long seed, @ForAll boolean complex) {
    SplittableRandom random = new SplittableRandom(seed);
    List<List<AxisMatrix>> matrices =
        Stream.generate(() -> List.of(matrix(random, false), matrix(random, complex)))
            .limit(AXES)
            .toList();
    List<FormTerm> terms = new ArrayList<>();
    for (int share = 1; share <= 8; share++) {
      double chance = share / 8.0;
      int[] axes = IntStream.range(0, AXES).filter(axis -> random.nextDouble() < chance).toArray();
      terms.add(
          new FormTerm(random.nextDouble(-1, 1), axes, random.ints(axes.length, 0, 2).toArray()));
    }
    List<double[]> levels =
        Stream.generate(() -> random.doubles(ORDER).sorted().toArray()).limit(AXES).toList();
    ProductSet set = ProductSet.lowest(levels, 70);
    int inner = random.nextInt(1, 71);
    FormFactors factors = new FormFactors(matrices);
    TermTree tree = factors.tree(factors.polynomial(terms, 1));
    try (Arena arena = new Arena()) {
      Dense image =
          new SetKernel(set, inner, complex)
              .times(tree, Dense.of(arena.identity(inner)).copy(complex, arena), arena);
      for (int i = 0; i < set.size() * inner; i++) {
        int[] row = set.indices(i / inner);
        int[] column = set.indices(i % inner);
        Complex right =
            terms.stream()
                .map(term -> entry(term, matrices, row, column))
                .reduce(Complex.ZERO, Complex::add);
        Complex found =
            Complex.ofCartesian(
                image.real().get(i / inner, i % inner),
                complex ? image.requireImaginary().get(i / inner, i % inner) : 0);
        assertThat(found.subtract(right).abs()).isLessThan(1e-9);
      }
      assertThat(tree.diagonal(set, inner - 1))
          .isCloseTo(image.real().get(inner - 1, inner - 1), within(1e-9));
    }
  }
}

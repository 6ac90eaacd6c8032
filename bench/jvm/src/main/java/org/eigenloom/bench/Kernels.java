package org.eigenloom.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.eigenloom.core.linalg.Arena;
import org.eigenloom.core.linalg.Blas;
import org.eigenloom.core.linalg.Blas.Op;
import org.eigenloom.core.linalg.Lapack;
import org.eigenloom.core.linalg.Matrix;
import org.eigenloom.space.network.Activation;
import org.eigenloom.space.network.Network;
import org.eigenloom.space.network.Sines;
import org.eigenloom.space.pod.Pod;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The kernels on one thread, at the sizes of the paper's square. An operation is one of floating
 * point by the textbook count, so a score in operations per nanosecond is in GFLOP/s.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class Kernels {
  private static final int POINTS = 1024;

  /** A value and two derivatives for each point. */
  private static final int ROWS = 3 * POINTS;

  private static final int HIDDEN = 100;
  private static final int M = 300;

  /** The additions and multiplications in {@link Sines} for one sine and cosine. */
  private static final int PAIR = 53;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Arena arena = new Arena();
  private final Network network =
      Network.random(new int[] {2, HIDDEN, HIDDEN, HIDDEN, M}, Activation.SIN, 2, 1);
  private final Matrix inputs = noise(ROWS, 2);
  private final Matrix hidden = noise(ROWS, HIDDEN);
  private final Matrix weights = noise(HIDDEN, M);
  private final Matrix table = noise(ROWS, M);
  private final Matrix samples = noise(POINTS, M);
  private final Matrix square = noise(M, M);
  private final Matrix definite = Blas.product(samples, Op.T, samples, Op.N, arena);
  private final double[] angles = random.doubles(POINTS, -10, 10).toArray();
  private final double[][] work = new double[3][POINTS];

  private Matrix noise(int rows, int columns) {
    return arena.of(rows, columns, random.doubles((long) rows * columns, -1, 1).toArray());
  }

  @TearDown
  public void free() {
    arena.close();
  }

  @Benchmark
  @OperationsPerInvocation(2 * ROWS * HIDDEN * M)
  public void dgemm() {
    Blas.gemm(1, hidden, Op.N, weights, Op.N, 0, table);
  }

  @Benchmark
  @OperationsPerInvocation(PAIR * POINTS)
  public void sines() {
    System.arraycopy(angles, 0, work[0], 0, POINTS);
    Sines.sinCos(work[0], POINTS, work[1], work[2]);
  }

  /** Only the matrix products are counted. */
  @Benchmark
  @OperationsPerInvocation(2 * ROWS * HIDDEN * (2 + 2 * HIDDEN + M))
  public double features() {
    try (Arena scratch = new Arena()) {
      return network.features(inputs, POINTS, scratch).get(0, 0);
    }
  }

  @Benchmark
  @OperationsPerInvocation(ROWS * M * M)
  public void gram() {
    Blas.gram(1, table, 0, square);
  }

  @Benchmark
  @OperationsPerInvocation(2 * POINTS * M * M - 2 * M * M * M / 3)
  public double qr() {
    try (Arena scratch = new Arena()) {
      return Lapack.triangularFactor(scratch.copy(samples), scratch).get(0, 0);
    }
  }

  /** A QR factorisation, and 12 M^3 for the SVD of its factor with the right vectors. */
  @Benchmark
  @OperationsPerInvocation(2 * POINTS * M * M - 2 * M * M * M / 3 + 12 * M * M * M)
  public int pod() {
    try (Arena scratch = new Arena()) {
      Pod.RankRule cut = new Pod.RankRule(Pod.Indicator.AMPLITUDE, 1e-11, false);
      return Pod.of(scratch.copy(samples), cut, scratch).rank();
    }
  }

  @Benchmark
  @OperationsPerInvocation(M * M * M / 3)
  public boolean cholesky() {
    square.copyFrom(definite);
    return Lapack.cholesky(square);
  }
}

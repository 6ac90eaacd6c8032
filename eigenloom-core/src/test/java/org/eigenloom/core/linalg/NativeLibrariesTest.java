package org.eigenloom.core.linalg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.eigenloom.Problem;
import org.eigenloom.Solver;
import org.eigenloom.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A library is loaded once in a process, so these tests start processes of their own. */
@EnabledOnOs(OS.LINUX)
class NativeLibrariesTest {
  private static final String DRUM =
      "parameters.a = 1\ndomain = { x = [0, 'pi'], y = [0, 'a * pi'] }\nsolve.count = 1";

  /** A program that uses OpenBLAS itself. It prints the library's own count of threads. */
  static final class Host {
    public static void main(String[] args) {
      openblas.blas_set_num_threads(3);
      Problem drum = Problem.parse(DRUM);
      List<Integer> during = new ArrayList<>();
      Solver.asStated().onProgress(step -> during.add(threads())).solve(drum);
      System.out.print(during.get(during.size() - 1) + " " + threads());
      Sweep.of(drum).range("a", 1, 1.1, 12).run();
      System.out.print(" " + threads());
    }

    private static int threads() {
      return new IntPointer(Loader.addressof("blas_cpu_number")).get();
    }
  }

  /** A program on an old system. It prints a level, and whether LAPACK is the fallback's. */
  static final class OldSystem {
    public static void main(String[] args) throws IOException {
      List<String> files = FallbackOpenBlas.load();
      System.out.println((float) Solver.asStated().solve(Problem.parse(DRUM)).eigenvalue(0));
      long address = Loader.addressof("dsyevd_").address();
      for (String line : Files.readAllLines(Path.of("/proc/self/maps"))) {
        String[] range = line.split("[- ]", 3);
        if (Long.parseUnsignedLong(range[0], 16) <= address
            && address < Long.parseUnsignedLong(range[1], 16)) {
          System.out.print(files.stream().anyMatch(line::endsWith));
        }
      }
    }
  }

  @Test
  void hostGetsItsThreadsBack() throws IOException, InterruptedException {
    assertThat(run(Host.class)).isEqualTo("1 3 3");
  }

  @Test
  void fallbackServesTheBindings() throws IOException, InterruptedException {
    assertThat(run(OldSystem.class)).isEqualTo("2.0\ntrue");
  }

  @Test
  void fallbackIsForOldCLibrariesOnly() {
    assertThat(FallbackOpenBlas.isNeeded("7f00-7f01 r-xp /usr/lib64/libc-2.28.so\n")).isTrue();
    assertThat(FallbackOpenBlas.isNeeded("7f00-7f01 r-xp /lib/libc-2.31.so\n")).isFalse();
    assertThat(FallbackOpenBlas.isNeeded("7f00-7f01 r-xp /lib/libc.so.6\n")).isFalse();
  }

  @Test
  void adviceNamesTheCause() {
    assertThat(NativeLibraries.advice(new UnsatisfiedLinkError("version `GLIBC_2.17' not found")))
        .contains("too old")
        .doesNotContain("class path");
    assertThat(NativeLibraries.advice(new UnsatisfiedLinkError("libstdc++.so.6: cannot open")))
        .contains("Install the C++ library");
  }

  private static String run(Class<?> program) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path =
        System.getProperty("java.class.path") + ":" + System.getProperty("jdk.module.path", "");
    Process process =
        new ProcessBuilder(
                java, "--enable-native-access=ALL-UNNAMED", "-cp", path, program.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}

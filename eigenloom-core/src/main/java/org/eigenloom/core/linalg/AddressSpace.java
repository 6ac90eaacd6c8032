package org.eigenloom.core.linalg;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The limit that {@code ulimit -v} or a batch system sets on a process's virtual memory. */
final class AddressSpace {
  /** For each thread that calls it OpenBLAS maps a buffer of 128 MiB, and spins if it cannot. */
  private static final double THREAD_BYTES = 160 << 20;

  private AddressSpace() {}

  static boolean isLimited() {
    return Double.isFinite(limit());
  }

  /**
   * Returns the bytes that matrices can still get, or infinity.
   *
   * @param held what they have already
   */
  static double room(double held) {
    double limit = limit();
    if (Double.isInfinite(limit)) {
      return limit;
    }
    double mapped = 1024 * number("status", "VmSize:") - held;
    return Math.max(0, limit - mapped - Parallel.threads() * THREAD_BYTES);
  }

  private static double limit() {
    return number("limits", "Max address space");
  }

  /** Returns the number after a label in one of Linux's files on this process, or infinity. */
  private static double number(String file, String label) {
    try {
      String text = Files.readString(Path.of("/proc/self", file), StandardCharsets.ISO_8859_1);
      Matcher found = Pattern.compile(label + "\\s+(\\d+)").matcher(text);
      return found.find() ? Double.parseDouble(found.group(1)) : Double.POSITIVE_INFINITY;
    } catch (IOException notLinux) {
      return Double.POSITIVE_INFINITY;
    }
  }
}

package org.eigenloom.core.linalg;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bytedeco.javacpp.Loader;

/**
 * An older build of OpenBLAS, for a C library that the usual build refuses, as on RHEL 8. It serves
 * nowhere else, because it takes recent Intel processors for very old ones.
 */
final class FallbackOpenBlas {
  /** The usual build needs glibc 2.this. */
  private static final int USUAL_FLOOR = 29;

  /** Until 2.34 the C library's file was named for its version. */
  private static final String GLIBC = "/libc-2\\.(\\d{1,2})\\.so";

  private static final String FOLDER = "fallback/org/bytedeco/openblas/";

  /** Each platform has some of these. The binding comes last. */
  private static final List<String> FILES =
      List.of(
          "libquadmath.so.0",
          "libgfortran.so.4",
          "libgfortran.so.5",
          "libopenblas_nolapack.so.0",
          "libjniopenblas_nolapack.so");

  private FallbackOpenBlas() {}

  /** Returns whether this process runs on a C library that is too old for the usual build. */
  static boolean isNeeded() {
    try {
      return isNeeded(Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1));
    } catch (IOException notLinux) {
      return false;
    }
  }

  /** As {@link #isNeeded()}, for the list of files that a process has mapped. */
  static boolean isNeeded(String maps) {
    Matcher glibc = Pattern.compile(GLIBC).matcher(maps);
    return glibc.find() && Integer.parseInt(glibc.group(1)) < USUAL_FLOOR;
  }

  /**
   * Unpacks and loads the library, and returns its files. The system's loader looks for it beside
   * the first binding that asks for it, and gives that one to all later bindings. So a copy of a
   * binding lies beside it and is loaded first.
   */
  static List<String> load() {
    List<String> files = new ArrayList<>();
    try {
      for (String name : FILES) {
        File file =
            Loader.cacheResource(
                FallbackOpenBlas.class, FOLDER + Loader.getPlatform() + "/" + name);
        if (file != null) {
          files.add(file.getPath());
        }
      }
    } catch (IOException failure) {
      throw new LinkageError("It cannot be unpacked.", failure);
    }
    if (files.isEmpty()) {
      throw new UnsatisfiedLinkError("there is no build for this processor");
    }
    System.load(files.get(files.size() - 1));
    return files;
  }
}

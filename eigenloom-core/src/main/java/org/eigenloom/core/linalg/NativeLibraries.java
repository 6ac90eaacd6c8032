package org.eigenloom.core.linalg;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.jspecify.annotations.Nullable;

/** Loads OpenBLAS and its bindings, once. */
public final class NativeLibraries {
  /** JavaCPP's switch for its own search. It holds for the whole JVM. */
  private static final String SEARCH = "org.bytedeco.javacpp.loadLibraries";

  private static volatile boolean loaded;
  private static volatile @Nullable File list;
  private static List<String> bindings = List.of();
  private static boolean prepared;
  private static List<String> fallback = List.of();

  private NativeLibraries() {}

  /**
   * Makes sure that the native library is ready.
   *
   * @throws IllegalStateException with the cause and the remedy, if it cannot be loaded
   */
  public static void require() {
    if (!loaded) {
      load();
    }
  }

  /** Loads the library, and writes the list of its files that {@link #loadAhead} reads. */
  public static synchronized void writeList(Path file) throws IOException {
    require();
    List<String> libraries = new ArrayList<>(fallback);
    libraries.addAll(Loader.getLoadedLibraries().values());
    UnpackedLibraries.write(libraries, file);
  }

  /**
   * Starts to load the listed files on another thread. This turns JavaCPP's search off, so it is
   * only for a program that owns its JVM. If the list is of no use, {@link #require} searches.
   */
  public static void loadAhead(File file) {
    // Without the search, only the environment can keep OpenBLAS from starting its threads.
    if ("1".equals(System.getenv("OPENBLAS_NUM_THREADS"))) {
      list = file;
      Thread loader = new Thread(NativeLibraries::prepare, "eigenloom-natives");
      loader.setDaemon(true);
      loader.start();
    }
  }

  /**
   * Does all but load the bindings. They look classes up while Java 17 holds its one lock on native
   * libraries, which can deadlock with a thread that is loading classes.
   */
  private static synchronized void prepare() {
    File file = list;
    list = null;
    Optional<UnpackedLibraries> found =
        file == null ? Optional.empty() : UnpackedLibraries.read(file);
    if (loaded || found.isEmpty()) {
      return;
    }
    System.setProperty(SEARCH, "false");
    prepared = true;
    try {
      System.load(found.get().library());
      Class.forName(Pointer.class.getName());
      Class.forName(openblas_nolapack.class.getName());
      Class.forName(openblas.class.getName());
      bindings = found.get().bindings();
    } catch (ClassNotFoundException | LinkageError failure) {
      System.clearProperty(SEARCH);
    }
  }

  private static synchronized void load() {
    prepare();
    if (!loaded && !bind()) {
      search();
    }
    loaded = true;
  }

  private static boolean bind() {
    try {
      for (String binding : bindings) {
        System.load(binding);
      }
      return !bindings.isEmpty();
    } catch (LinkageError failure) {
      System.clearProperty(SEARCH);
      return false;
    }
  }

  private static void search() {
    try {
      if (FallbackOpenBlas.isNeeded()) {
        fallback = FallbackOpenBlas.load();
      }
      if (prepared) {
        // Their initialisers, which would search, have run already.
        Loader.load(Pointer.class);
        Loader.load(openblas_nolapack.class);
        Loader.load(openblas.class);
      }
      Class.forName(openblas.class.getName());
      BlasThreads.bind();
    } catch (ClassNotFoundException | LinkageError failure) {
      throw new IllegalStateException(advice(failure), failure);
    }
  }

  static String advice(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String reason = "" + cause.getMessage();
    return "The native OpenBLAS library could not be loaded on %s %s (%s). %s"
        .formatted(
            System.getProperty("os.name"), System.getProperty("os.arch"), reason, remedy(reason));
  }

  /** Tells the causes apart by the words of the system's loader. */
  private static String remedy(String reason) {
    if (reason.matches("(?s).*(GLIBC|CXXABI|ld-linux|newer than running OS).*")) {
      return "This system is too old for it, or has another C library. It needs glibc 2.17 (2.27 on ARM) with the libstdc++ of GCC 4.9, or macOS 12 (14 on ARM).";
    }
    if (reason.contains("libstdc++")) {
      return "Install the C++ library, which is the package libstdc++6 or libstdc++.";
    }
    if (AddressSpace.isLimited()) {
      return "The limit on virtual memory (ulimit -v) may leave no room for it. Raise that, or give Java a smaller heap with -Xmx.";
    }
    return "Check that the org.bytedeco openblas and javacpp jars with this platform's classifier"
        + " are on the class path. They are unpacked into ~/.javacpp/cache; if that folder is"
        + " read-only or forbids programs, name another with"
        + " -Dorg.bytedeco.javacpp.cachedir=FOLDER.";
  }
}

package org.eigenloom.linalg;

import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;

/**
 * Loads OpenBLAS once and confines it to the calling thread. Its own threads can overflow the JVM's
 * stacks and would compete with {@link Parallel}.
 */
public final class Natives {
  private static volatile boolean loaded;

  private Natives() {}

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

  private static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      Class.forName(openblas.class.getName());
      openblas_nolapack.blas_set_num_threads(1);
    } catch (ClassNotFoundException | LinkageError failure) {
      throw new IllegalStateException(advice(failure), failure);
    }
    loaded = true;
  }

  static String advice(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return "The native OpenBLAS library could not be loaded on "
        + System.getProperty("os.name")
        + " "
        + System.getProperty("os.arch")
        + " ("
        + cause.getMessage()
        + "). Check that the org.bytedeco openblas and javacpp jars with this platform's classifier"
        + " are on the class path. They are unpacked into ~/.javacpp/cache; if that folder is"
        + " read-only or forbids programs, name another with"
        + " -Dorg.bytedeco.javacpp.cachedir=FOLDER.";
  }
}

package org.eigenloom.core.linalg;

import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.presets.openblas_nolapack;
import org.jspecify.annotations.Nullable;

/**
 * Confines OpenBLAS to the calling thread while any {@link Arena} is open. Its own threads can
 * overflow the JVM's stacks and would compete with {@link Parallel}. It has one setting for the
 * whole process, so the host program's is put back when the last arena closes.
 */
final class BlasThreads {
  /** OpenBLAS's own function. JavaCPP's wrapper of it takes milliseconds, and forgets the old. */
  private static openblas_nolapack.@Nullable SetNumThreads setter;

  private static int holders;

  private BlasThreads() {}

  /** Takes charge of the setting, once the bindings are loaded. */
  static synchronized void bind() {
    Pointer function = Loader.addressof("openblas_set_num_threads");
    if (function != null) {
      setter = new openblas_nolapack.SetNumThreads() {}.put(function);
    }
  }

  static synchronized void confine() {
    if (holders++ == 0 && setter != null) {
      setter.call(1);
    }
  }

  static synchronized void release() {
    if (--holders == 0 && setter != null) {
      // If the host has set nothing this is -1, for which OpenBLAS takes its default.
      setter.call(openblas_nolapack.blas_get_num_threads());
    }
  }
}

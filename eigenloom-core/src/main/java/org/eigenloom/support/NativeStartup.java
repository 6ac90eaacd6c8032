package org.eigenloom.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.eigenloom.core.linalg.NativeLibraries;

/** Lets the launcher skip the search for the native libraries, which slows the start. */
public final class NativeStartup {
  private NativeStartup() {}

  /** Finds and loads the libraries, and lists their files. */
  public static void writeList(Path list) throws IOException {
    NativeLibraries.writeList(list);
  }

  /** Starts to load the libraries of such a list. */
  public static void loadAhead(File list) {
    NativeLibraries.loadAhead(list);
  }
}

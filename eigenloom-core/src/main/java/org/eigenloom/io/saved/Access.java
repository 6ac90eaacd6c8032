package org.eigenloom.io.saved;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the command line see inside the API's results, without the API offering that to users. */
public final class Access {
  private static volatile @Nullable Function<Object, SavedSolution> opener;

  private Access() {}

  /** Called once by the API's {@code Spectrum}, before there is an instance of it. */
  public static void grant(Function<Object, SavedSolution> function) {
    opener = function;
  }

  /** Returns the content of a {@code Spectrum}. */
  public static SavedSolution content(Object spectrum) {
    return Objects.requireNonNull(opener).apply(spectrum);
  }
}

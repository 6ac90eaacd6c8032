package org.eigenloom.algebra;

import java.util.OptionalDouble;
import org.eigenloom.core.linalg.Dense;
import org.jspecify.annotations.Nullable;

/**
 * The eigenpairs to find.
 *
 * @param count how many
 * @param guards how many of the next ones are returned with them, less accurately
 * @param near the value that they are nearest to; the lowest are wanted if it is empty
 * @param accuracy the error allowed in an eigenvalue, relative to the largest one wanted
 * @param seed the seed of the random starting vectors
 * @param start further starting vectors, no more than a block
 */
public record WantedPairs(
    int count, int guards, OptionalDouble near, double accuracy, long seed, @Nullable Dense start) {

  /** Returns the number of pairs that an iteration carries, to keep a gap beyond those wanted. */
  public int block() {
    return count + guards + Math.max(4, count / 4);
  }
}

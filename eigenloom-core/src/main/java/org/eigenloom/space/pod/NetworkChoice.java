package org.eigenloom.space.pod;

/**
 * Which networks the patches of a solve get.
 *
 * @param seed that of their random start
 * @param extended whether they have a smaller scale and are tabulated in extended precision, or on
 *     a circle have two scales. The usual ones match a smooth function to about ten digits, which
 *     leaves an eigenvalue twenty. The solution of a source problem has only the ten.
 */
public record NetworkChoice(long seed, boolean extended) {
  /** Returns the usual networks of a seed. */
  public static NetworkChoice of(long seed) {
    return new NetworkChoice(seed, false);
  }
}

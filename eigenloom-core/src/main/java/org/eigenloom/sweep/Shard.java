package org.eigenloom.sweep;

import org.eigenloom.core.text.BadFile;

/** One of several runs of consecutive points, of nearly equal length and counted from 1. */
public record Shard(int number, int count) {
  /** The whole sweep. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Checks the numbers. */
  public Shard {
    if (number < 1 || number > count) {
      String remedy = "The shards of N are numbered from 1 to N.";
      throw BadFile.of("shard", "There is no shard " + number + " of " + count + ". " + remedy);
    }
  }

  /** Returns its first point in a sweep of some size. */
  public int first(int size) {
    return (int) ((long) size * (number - 1) / count);
  }

  /** Returns the point after its last. */
  public int end(int size) {
    return (int) ((long) size * number / count);
  }
}

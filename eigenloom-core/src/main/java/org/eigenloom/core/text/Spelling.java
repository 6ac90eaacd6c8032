package org.eigenloom.core.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds the word that was probably meant, by the optimal string alignment distance: an insertion, a
 * deletion, a substitution and a swap of neighbours each cost one, and letter case costs nothing.
 */
public final class Spelling {

  /** A message lists no more names than this. */
  private static final int MOST_LISTED = 24;

  private Spelling() {}

  /** Returns the nearest candidate, if any is near enough to be a slip. */
  static Optional<String> nearest(String word, Collection<String> candidates) {
    String typed = word.toLowerCase(Locale.ROOT);
    String best = null;
    int least = typed.length() < 2 ? 1 : Math.min(2 + (typed.length() - 1) / 4, 5);
    for (String candidate : candidates) {
      String known = candidate.toLowerCase(Locale.ROOT);
      int distance = Math.abs(known.length() - typed.length());
      if (distance < least) {
        distance = distance(typed, known);
      }
      if (Math.min(typed.length(), known.length()) >= 3
          && (known.startsWith(typed) || typed.startsWith(known))) {
        distance = Math.min(distance, 2);
      }
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns a sentence that suggests the nearest candidate, or else lists them. */
  public static String hint(String word, Collection<String> candidates) {
    Optional<String> nearest = nearest(word, candidates);
    if (nearest.isPresent()) {
      return "Did you mean " + Words.quote(nearest.get()) + "?";
    }
    if (candidates.isEmpty()) {
      return "There are none to choose from.";
    }
    List<String> listed = candidates.stream().limit(MOST_LISTED).map(Words::excerpt).toList();
    String end = listed.size() < candidates.size() ? ", ..." : ".";
    return "Use one of: " + String.join(", ", listed) + end;
  }

  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] old = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      old[j] = j;
    }
    for (int i = 1; i <= Math.min(a.length(), Words.LONGEST_EXCERPT); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(old[j - 1] + change, Math.min(old[j], row[j - 1]) + 1);
        boolean moved = i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2);
        if (moved && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = old;
      old = row;
    }
    return old[b.length()];
  }

  /** Returns the one known name that differs at most in letter case, or else the name itself. */
  public static String inAnyCase(String name, Collection<String> known) {
    List<String> alike = known.stream().filter(name::equalsIgnoreCase).toList();
    return alike.size() == 1 ? alike.get(0) : name;
  }
}

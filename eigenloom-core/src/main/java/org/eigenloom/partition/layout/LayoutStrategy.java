package org.eigenloom.partition.layout;

import org.jspecify.annotations.Nullable;

/** One way to cut a domain into its first patches. {@link Layout#of} holds the list. */
interface LayoutStrategy {
  /** Returns the layout, or null if this strategy does not suit the problem. */
  @Nullable Layout layOut(TruncatedDomain domain);
}

/** Interval arithmetic, with symbolic scales for values that grow or vanish without bound. */
package org.eigenloom.core.interval;

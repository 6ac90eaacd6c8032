/** The space on an interval. */
package org.eigenloom.space.interval;

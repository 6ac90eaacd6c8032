/** The points of a sweep, their division into shards and tasks, and the journal of results. */
package org.eigenloom.sweep;

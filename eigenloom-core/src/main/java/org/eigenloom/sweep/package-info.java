/** The points of a sweep, its shards, and the result at one point. */
package org.eigenloom.sweep;

/** The singular behaviour of solutions at corners and junctions: exponents and functions. */
package org.eigenloom.partition.corner;

/** Jumps, layers and singular points, read from the trees of formulas. */
package org.eigenloom.analysis.singularities;

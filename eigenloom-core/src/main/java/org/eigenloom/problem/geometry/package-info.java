/** Exact plane shapes: curves, outlines and figures, their validity, and SVG path data. */
package org.eigenloom.problem.geometry;

/** Formulas in the coordinates: parsed into trees that can be inspected, evaluated over arrays. */
package org.eigenloom.core.formula;

/** Roots of functions of one variable: bracketing by samples, and Brent's method. */
package org.eigenloom.core.roots;

/** Bases whose functions are products of two factors, and their sum-factorised integrals. */
package org.eigenloom.space.separable;

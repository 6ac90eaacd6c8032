/** Gauss rules and their products. */
package org.eigenloom.core.quadrature;

/** Gauss-Jacobi and Gauss-Hermite rules, and their composite and tensor-product rules. */
package org.eigenloom.core.quadrature;

/** Matrix elements of a formula between eigenfunctions, by adaptive quadrature. */
package org.eigenloom.result.integral;

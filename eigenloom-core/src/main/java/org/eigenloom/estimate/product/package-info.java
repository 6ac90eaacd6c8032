/** The error estimate of a set of products: its margin, and each axis's own error. */
package org.eigenloom.estimate.product;

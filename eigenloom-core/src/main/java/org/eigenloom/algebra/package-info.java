/** Eigensolvers for dense and block-sparse Hermitian pencils, and the search for a shift. */
package org.eigenloom.algebra;

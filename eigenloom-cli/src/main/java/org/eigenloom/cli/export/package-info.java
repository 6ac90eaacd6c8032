/** Eigenvalues and sampled eigenfunctions in the formats of other programs. */
package org.eigenloom.cli.export;

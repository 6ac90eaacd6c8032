/** Branches of eigenvalues, followed from point to point of a sweep by the overlap of modes. */
package org.eigenloom.sweep.branch;

/** The reduced basis method: one small subspace for many points, with an estimate for each. */
package org.eigenloom.sweep.reduced;

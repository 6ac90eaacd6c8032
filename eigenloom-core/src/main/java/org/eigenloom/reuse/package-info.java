/** One subspace for many neighbouring problems, with an error estimate for each of them. */
package org.eigenloom.reuse;

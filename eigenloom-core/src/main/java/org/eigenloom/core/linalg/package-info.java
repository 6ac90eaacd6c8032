/** Off-heap matrices on OpenBLAS, small vectors and matrices, and the thread pool. */
package org.eigenloom.core.linalg;

/** What is asked of a problem: which eigenvalues and how well, or which source. */
package org.eigenloom.problem.request;

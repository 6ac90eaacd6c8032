/** The automatic solver: the hp-adaptive loop of solve, estimate, mark and refine. */
package org.eigenloom.solve.adaptive;

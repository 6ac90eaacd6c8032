/** The effective potential, its local minima, and the decay of states around them. */
package org.eigenloom.analysis.wells;

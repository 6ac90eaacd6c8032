/** The published method with fixed settings: one trained network on a whole box. */
package org.eigenloom.solve.fixed;

/** Eigenfunctions that can be evaluated anywhere, and the rule that fixes their signs. */
package org.eigenloom.solve.modes;

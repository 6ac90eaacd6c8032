/** The space of one patch about several nuclei, with Becke's quadrature. */
package org.eigenloom.space.molecular;

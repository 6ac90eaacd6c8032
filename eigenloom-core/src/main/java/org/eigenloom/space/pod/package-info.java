/** The proper orthogonal decomposition, and the bases that it gives on reference cells. */
package org.eigenloom.space.pod;

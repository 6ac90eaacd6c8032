/** The space on quadrilaterals and hexahedra: products of one network for each axis. */
package org.eigenloom.space.box;

/** The space on an interval, a quadrilateral or a hexahedron. */
package org.eigenloom.space.box;

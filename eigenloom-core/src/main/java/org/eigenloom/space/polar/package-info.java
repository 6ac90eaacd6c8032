/** The space on a ring or a shell: products of a radial and an angular basis. */
package org.eigenloom.space.polar;

/** The space on a triangle, which may have a singular corner. */
package org.eigenloom.space.triangle;

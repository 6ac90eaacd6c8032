/** Chooses the space of each patch, and its orders before the first solve. */
package org.eigenloom.space.selection;

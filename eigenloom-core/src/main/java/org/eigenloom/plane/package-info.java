/** Turns a problem on a plane figure, with its regions and seams, into patches. */
package org.eigenloom.plane;

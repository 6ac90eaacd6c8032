/** Turns a problem on a plane figure, with its regions and interfaces, into patches. */
package org.eigenloom.partition.plane;

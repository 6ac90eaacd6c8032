/** Patches: reference cells, their maps into space, their interfaces and their splits. */
package org.eigenloom.partition.patch;

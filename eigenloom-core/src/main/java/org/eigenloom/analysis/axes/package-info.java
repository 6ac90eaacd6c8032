/** A problem in any number of dimensions, axis by axis: its expansion, wells and windows. */
package org.eigenloom.analysis.axes;

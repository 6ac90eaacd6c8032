/** Functions of one or two variables, interpolated from rows of samples. */
package org.eigenloom.io.table;

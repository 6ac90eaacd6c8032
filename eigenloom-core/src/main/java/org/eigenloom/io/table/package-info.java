/** Tables as people save them, and functions of one or two variables interpolated from them. */
package org.eigenloom.io.table;

/** Source problems on boxes, by least squares in a network's span. */
package org.eigenloom.solve.source;

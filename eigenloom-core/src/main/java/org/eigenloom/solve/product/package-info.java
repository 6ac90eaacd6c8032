/** The backend that trains one network for each axis, and projects on their products. */
package org.eigenloom.solve.product;

/** Sum-factorised operators on a set of products, whose matrices are never formed. */
package org.eigenloom.assembly.product;

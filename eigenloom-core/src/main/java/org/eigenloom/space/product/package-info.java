/** Trained sine networks of one axis each, and sets of their products. */
package org.eigenloom.space.product;

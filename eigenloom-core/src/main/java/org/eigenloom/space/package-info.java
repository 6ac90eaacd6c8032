/** The space of functions on a patch: the contract, and what all kinds of space share. */
package org.eigenloom.space;

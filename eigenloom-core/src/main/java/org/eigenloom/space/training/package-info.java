/** Losses, the backward pass, Adam and the stopping rules. */
package org.eigenloom.space.training;

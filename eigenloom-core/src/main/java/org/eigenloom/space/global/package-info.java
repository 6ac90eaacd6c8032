/** The space of one network on a whole box, times envelopes, as in the published method. */
package org.eigenloom.space.global;

/** The one error budget, by cause and by patch, for solves and for sweeps. */
package org.eigenloom.estimate;

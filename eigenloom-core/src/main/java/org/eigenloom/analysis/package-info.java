/** What the coefficients tell before a solve. It guides the layout, and the solve checks it. */
package org.eigenloom.analysis;

/** The one place that chooses a backend. */
package org.eigenloom.solve.dispatch;

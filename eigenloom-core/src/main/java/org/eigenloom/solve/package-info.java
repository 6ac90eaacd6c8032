/** What every backend takes and returns. */
package org.eigenloom.solve;

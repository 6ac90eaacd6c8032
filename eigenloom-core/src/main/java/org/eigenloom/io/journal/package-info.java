/** The journals of a sweep, and the tasks that fill them in this process or another. */
package org.eigenloom.io.journal;

/** The command line, a client of the public API. */
package org.eigenloom.cli;

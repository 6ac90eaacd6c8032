/** Pictures of a solution, and the page that holds them. */
package org.eigenloom.cli.report;

/** What all commands share: their two writers, their exit statuses, and displays of progress. */
package org.eigenloom.cli.console;

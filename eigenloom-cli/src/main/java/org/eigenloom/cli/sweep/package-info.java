/** The tables, plots and progress of sweeps. */
package org.eigenloom.cli.sweep;

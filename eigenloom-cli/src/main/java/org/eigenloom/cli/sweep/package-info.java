/** The tables and plots of sweeps, and the --vary option. */
package org.eigenloom.cli.sweep;

/**
 * Charts, drawn on a canvas that makes SVG or PNG. Only PNG files load Java's graphics and fonts,
 * which are slow to start. A chart library would load them for the report too.
 */
package org.eigenloom.cli.plot;

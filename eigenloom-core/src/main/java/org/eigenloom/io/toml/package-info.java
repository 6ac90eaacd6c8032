/** The tree of values in a problem file, read from TOML and written back to it. */
package org.eigenloom.io.toml;

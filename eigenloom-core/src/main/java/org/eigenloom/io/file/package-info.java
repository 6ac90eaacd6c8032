/** The binary formats of saved solutions and exports: NumPy's arrays, and repeatable ZIP files. */
package org.eigenloom.io.file;

/** Writing files safely, and NumPy's array format. */
package org.eigenloom.io.file;

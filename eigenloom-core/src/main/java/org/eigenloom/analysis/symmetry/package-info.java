/** The mirrors and rotations that leave a problem as it is, and the classes of its modes. */
package org.eigenloom.analysis.symmetry;

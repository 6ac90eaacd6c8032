/** The matrices of the symmetric interior penalty method: volume, wall and interface terms. */
package org.eigenloom.assembly;

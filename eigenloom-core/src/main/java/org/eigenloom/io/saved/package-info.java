/**
 * The saved solution, whose format docs/saved-solution.md defines. Every name in the file is
 * spelled out here, so that renaming a class changes no file. A file of any released version must
 * open.
 */
package org.eigenloom.io.saved;

/**
 * The check that no state is missing: interval arithmetic and branch and bound show that nothing
 * which the patches cut off or fail to resolve holds a state below a level.
 */
package org.eigenloom.estimate.completeness;

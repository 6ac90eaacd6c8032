/** A problem as the numerical packages see it: domain, conditions and materials. */
package org.eigenloom.problem.model;

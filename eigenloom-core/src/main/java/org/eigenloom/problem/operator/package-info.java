/** The differential operator in one material, and its weak forms at quadrature points. */
package org.eigenloom.problem.operator;

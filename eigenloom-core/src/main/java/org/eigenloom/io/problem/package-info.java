/** Turns a problem's tree of values, from a file or from the API, into the solver's model. */
package org.eigenloom.io.problem;

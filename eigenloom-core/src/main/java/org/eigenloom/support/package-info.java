/**
 * What the command line needs beyond the API, in plain types: views of a saved solution and of the
 * journals of a sweep. No signature here has a type of an inner package. Unlike the API, this
 * package may change from one version to the next.
 */
package org.eigenloom.support;

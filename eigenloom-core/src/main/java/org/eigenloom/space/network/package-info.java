/** The network that gives the features, and its vectorised activations. */
package org.eigenloom.space.network;

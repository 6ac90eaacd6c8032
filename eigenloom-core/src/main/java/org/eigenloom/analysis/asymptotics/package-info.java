/** Behaviour at walls (Frobenius), at infinity (the continuum) and of the levels (Weyl). */
package org.eigenloom.analysis.asymptotics;

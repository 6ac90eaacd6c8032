/** The benchmarks that run inside a JVM. The script bench/race starts them. */
package org.eigenloom.bench;

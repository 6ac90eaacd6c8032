/** Sweeps on the executors of an Apache Spark cluster. */
package org.eigenloom.spark;

/** The strategies that cut a domain into its first patches. */
package org.eigenloom.partition.layout;

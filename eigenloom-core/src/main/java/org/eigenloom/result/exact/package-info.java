/** True errors against known answers, which no solver sees. */
package org.eigenloom.result.exact;

/** The experiments of Dai, Fan and Sheng (arXiv:2410.13358), as clients of the public API. */
package org.eigenloom.cli.paper;

/** Text as people save it: encodings, typography, rows of numbers, and hints for misspellings. */
package org.eigenloom.text;

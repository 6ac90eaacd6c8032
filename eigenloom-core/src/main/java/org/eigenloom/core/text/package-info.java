/** Text as people save it and as we write it: encodings, rows of numbers, JSON and input faults. */
package org.eigenloom.core.text;

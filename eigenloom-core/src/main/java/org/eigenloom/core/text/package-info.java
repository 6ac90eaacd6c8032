/**
 * Text as people save it and as we write it: encodings, digits, JSON, input faults, and the safe
 * replacement of files. The command line may use this package.
 */
package org.eigenloom.core.text;

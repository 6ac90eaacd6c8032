/** A result as text: the table for people, and the JSON object for programs. */
package org.eigenloom.io.result;

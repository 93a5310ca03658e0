/** A roster compiled for the general solver: each worker's rules, and the rows that tie workers together. */
@NullMarked
package io.github.dodosp.internal.shifts.compile;

import org.jspecify.annotations.NullMarked;

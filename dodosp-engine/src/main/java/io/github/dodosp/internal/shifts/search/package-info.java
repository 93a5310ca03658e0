/** Searches for a schedule with shifts by moving one line at a time against prices on the requests. */
@NullMarked
package io.github.dodosp.internal.shifts.search;

import org.jspecify.annotations.NullMarked;

/** A short argument, with small whole weights, for the cost that every schedule has. */
@NullMarked
package io.github.dodosp.internal.shifts.unavoidable;

import org.jspecify.annotations.NullMarked;

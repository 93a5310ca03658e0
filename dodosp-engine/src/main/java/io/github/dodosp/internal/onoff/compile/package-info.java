/** A roster compiled for the on/off solvers. */
@NullMarked
package io.github.dodosp.internal.onoff.compile;

import org.jspecify.annotations.NullMarked;

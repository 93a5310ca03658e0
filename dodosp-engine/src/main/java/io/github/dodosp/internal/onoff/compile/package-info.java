/** A roster compiled for the solvers, and what they hand back. */
@NullMarked
package io.github.dodosp.internal.onoff.compile;

import org.jspecify.annotations.NullMarked;

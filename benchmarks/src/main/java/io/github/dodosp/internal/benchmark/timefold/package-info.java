/** A roster as a model for Timefold Solver. */
@NullMarked
package io.github.dodosp.internal.benchmark.timefold;

import org.jspecify.annotations.NullMarked;

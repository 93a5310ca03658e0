/** The benchmarks on rosters without shifts. */
@NullMarked
package io.github.dodosp.internal.benchmark.onoff;

import org.jspecify.annotations.NullMarked;

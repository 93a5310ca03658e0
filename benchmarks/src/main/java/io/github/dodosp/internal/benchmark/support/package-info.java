/** What the benchmarks share: reading rosters, timing, and writing tables. */
@NullMarked
package io.github.dodosp.internal.benchmark.support;

import org.jspecify.annotations.NullMarked;

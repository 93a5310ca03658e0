/** The time to a verdict on rosters with shifts. */
@NullMarked
package io.github.dodosp.internal.benchmark.shifts;

import org.jspecify.annotations.NullMarked;

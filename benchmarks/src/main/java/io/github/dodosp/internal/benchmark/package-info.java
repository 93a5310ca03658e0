/** Measures dodosp against OR-Tools CP-SAT. */
@NullMarked
package io.github.dodosp.internal.benchmark;

import org.jspecify.annotations.NullMarked;

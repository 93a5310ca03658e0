/** A roster as a model for OR-Tools CP-SAT. */
@NullMarked
package io.github.dodosp.internal.benchmark.cpsat;

import org.jspecify.annotations.NullMarked;

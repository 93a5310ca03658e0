/** The command that measures dodosp against CP-SAT, Timefold and its own last release. */
@NullMarked
package io.github.dodosp.internal.benchmark;

import org.jspecify.annotations.NullMarked;

/** Reads, solves and prints a roster: {@code RosterSpec.read(file).solve().print(System.out)}. This package is the whole public API; all below {@code io.github.dodosp.internal} may change in any release. */
@NullMarked
package io.github.dodosp;

import org.jspecify.annotations.NullMarked;

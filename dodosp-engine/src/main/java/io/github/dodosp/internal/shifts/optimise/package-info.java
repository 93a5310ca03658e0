/** Finds the best schedule of any roster, and a lower bound on its cost, by column generation, diving, large neighbourhood search and branching. */
@NullMarked
package io.github.dodosp.internal.shifts.optimise;

import org.jspecify.annotations.NullMarked;

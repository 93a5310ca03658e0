/** Finds the cheapest line of one worker: its rules as a layered graph of automaton states, and a shortest path with counters through it. */
@NullMarked
package io.github.dodosp.internal.shifts.line;

import org.jspecify.annotations.NullMarked;

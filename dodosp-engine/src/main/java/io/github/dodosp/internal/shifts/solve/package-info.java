/** Decides any roster: gives each search its turns, and checks what they claim. */
@NullMarked
package io.github.dodosp.internal.shifts.solve;

import org.jspecify.annotations.NullMarked;

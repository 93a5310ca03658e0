/** Decides a roster: tries the algorithms from the cheapest up, and checks what they claim. */
@NullMarked
package io.github.dodosp.internal.onoff.solve;

import org.jspecify.annotations.NullMarked;

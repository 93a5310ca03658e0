/** The line programme: the cheapest valid line of one worker under day prices. A line is a byte per day, 1 for on. */
@NullMarked
package io.github.dodosp.internal.onoff.line;

import org.jspecify.annotations.NullMarked;

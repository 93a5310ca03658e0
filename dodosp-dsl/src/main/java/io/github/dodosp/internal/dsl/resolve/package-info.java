/** From statements to a roster: names become workers, DAYS become days, and lines are held against each other. */
@NullMarked
package io.github.dodosp.internal.dsl.resolve;

import org.jspecify.annotations.NullMarked;

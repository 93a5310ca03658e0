/** Turns any schedule into one that people would accept. */
@NullMarked
package io.github.dodosp.internal.onoff.improve;

import org.jspecify.annotations.NullMarked;

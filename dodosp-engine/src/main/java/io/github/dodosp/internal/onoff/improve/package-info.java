/** Improves a valid schedule: fewer changes, more wishes granted, no needless work, and even loads. */
@NullMarked
package io.github.dodosp.internal.onoff.improve;

import org.jspecify.annotations.NullMarked;

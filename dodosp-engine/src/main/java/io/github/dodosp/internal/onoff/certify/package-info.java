/** Builds certificates from a roster and checks them against it, with the line programme and no search. */
@NullMarked
package io.github.dodosp.internal.onoff.certify;

import org.jspecify.annotations.NullMarked;

/** Builds certificates from a roster and checks them against it, with the line programme and no search. */
@NullMarked
package io.github.dodosp.internal.proof;

import org.jspecify.annotations.NullMarked;

/** Makes the certificate of a roster with shifts shorter. */
@NullMarked
package io.github.dodosp.internal.shifts.explain;

import org.jspecify.annotations.NullMarked;

/** Makes the certificate of an on/off roster short enough to read. */
@NullMarked
package io.github.dodosp.internal.onoff.explain;

import org.jspecify.annotations.NullMarked;

/** Makes a proof small enough to read. */
@NullMarked
package io.github.dodosp.internal.explain;

import org.jspecify.annotations.NullMarked;

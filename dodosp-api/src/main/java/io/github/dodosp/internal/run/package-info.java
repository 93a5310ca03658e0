/** Runs one goal or command over some specs, with the parts in the packages below. */
@NullMarked
package io.github.dodosp.internal.run;

import org.jspecify.annotations.NullMarked;

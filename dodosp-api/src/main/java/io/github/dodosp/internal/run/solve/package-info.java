/** Reads and decides one spec. It writes nothing, so that an editor can use it. */
@NullMarked
package io.github.dodosp.internal.run.solve;

import org.jspecify.annotations.NullMarked;

/** Holds a schedule against a roster. It reads the model alone and shares no logic with any solver. */
@NullMarked
package io.github.dodosp.internal.check;

import org.jspecify.annotations.NullMarked;

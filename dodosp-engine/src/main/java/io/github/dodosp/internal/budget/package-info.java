/** The limits within which the engine works. */
@NullMarked
package io.github.dodosp.internal.budget;

import org.jspecify.annotations.NullMarked;

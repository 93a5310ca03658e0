/** How many identical workers a roster can have. */
@NullMarked
package io.github.dodosp.internal.size;

import org.jspecify.annotations.NullMarked;

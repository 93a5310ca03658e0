/** Gives the text of a {@code .roster} file its one layout. */
@NullMarked
package io.github.dodosp.internal.dsl.format;

import org.jspecify.annotations.NullMarked;

/** The commands that write new specs: {@code init} and {@code next}. They replace no file. */
@NullMarked
package io.github.dodosp.internal.run.start;

import org.jspecify.annotations.NullMarked;

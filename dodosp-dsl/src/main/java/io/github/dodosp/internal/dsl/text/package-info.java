/** The text of an input and what is wrong with it, whatever its format. */
@NullMarked
package io.github.dodosp.internal.dsl.text;

import org.jspecify.annotations.NullMarked;

/** A spec as it is written: statements with their positions, and no meaning yet that depends on another line. */
@NullMarked
package io.github.dodosp.internal.dsl.syntax;

import org.jspecify.annotations.NullMarked;

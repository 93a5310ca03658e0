/** Turns a spec into that of the period which follows it, and keeps its layout and comments. */
@NullMarked
package io.github.dodosp.internal.dsl.period;

import org.jspecify.annotations.NullMarked;

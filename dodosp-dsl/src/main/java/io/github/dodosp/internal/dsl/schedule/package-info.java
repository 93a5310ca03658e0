/** Reads a committed schedule as people keep it, and edits it in place. */
@NullMarked
package io.github.dodosp.internal.dsl.schedule;

import org.jspecify.annotations.NullMarked;

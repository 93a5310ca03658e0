/** Reads a spec: its text is parsed into statements, and those are resolved into a roster. */
@NullMarked
package io.github.dodosp.internal.dsl;

import org.jspecify.annotations.NullMarked;

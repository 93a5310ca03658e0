/** The answer of the command {@code why}, as data and in words. */
@NullMarked
package io.github.dodosp.internal.report.why;

import org.jspecify.annotations.NullMarked;

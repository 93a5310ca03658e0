/** The last rung: the roster as a Boolean formula, decided by Sat4j. Nothing else refers to Sat4j. */
@NullMarked
package io.github.dodosp.internal.exact;

import org.jspecify.annotations.NullMarked;

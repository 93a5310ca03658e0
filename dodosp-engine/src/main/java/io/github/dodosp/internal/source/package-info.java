/** Places in the input files, and what is said about them or changed at them. */
@NullMarked
package io.github.dodosp.internal.source;

import org.jspecify.annotations.NullMarked;

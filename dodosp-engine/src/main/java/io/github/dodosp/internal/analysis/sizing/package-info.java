/** How many identical workers a roster can have. */
@NullMarked
package io.github.dodosp.internal.analysis.sizing;

import org.jspecify.annotations.NullMarked;

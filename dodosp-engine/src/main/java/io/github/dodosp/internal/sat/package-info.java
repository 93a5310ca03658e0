/** Boolean formulas with sums, decided by Sat4j. No other package refers to Sat4j. */
@NullMarked
package io.github.dodosp.internal.sat;

import org.jspecify.annotations.NullMarked;

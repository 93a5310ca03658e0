/** Finds the independent conflicts of a roster that has no schedule, and the fewest rules for each. */
@NullMarked
package io.github.dodosp.internal.analysis.conflict;

import org.jspecify.annotations.NullMarked;

/** Holds a roster to an earlier schedule whose first days have gone by. */
@NullMarked
package io.github.dodosp.internal.analysis.replan;

import org.jspecify.annotations.NullMarked;

/** Finds the smallest changes that make a roster feasible, and proves each with a schedule. */
@NullMarked
package io.github.dodosp.internal.analysis.repair;

import org.jspecify.annotations.NullMarked;
